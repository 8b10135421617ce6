/** The stages of the cross-validated tracker. */
@NullMarked
package io.github.cohtrack.internal.autotrack;

import org.jspecify.annotations.NullMarked;
