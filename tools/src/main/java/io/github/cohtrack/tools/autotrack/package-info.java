/** The search that chooses the constants of the cross-validated tracker. */
@NullMarked
package io.github.cohtrack.tools.autotrack;

import org.jspecify.annotations.NullMarked;
