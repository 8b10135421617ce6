/** The hot loops of the spectral tracker, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.spectrum.kernel;

import org.jspecify.annotations.NullMarked;
