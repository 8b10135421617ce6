/** The stages of the z-tracker, shared by its batch, stream and pair forms. Not public API. */
@NullMarked
package io.github.cohtrack.internal.ztrack;

import org.jspecify.annotations.NullMarked;
