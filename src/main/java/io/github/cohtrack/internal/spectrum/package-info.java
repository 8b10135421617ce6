/** The stages of the spectral tracker, shared by its record, trial and stream forms. */
@NullMarked
package io.github.cohtrack.internal.spectrum;

import org.jspecify.annotations.NullMarked;
