/** The hot loops of the vector FFT, each with a vector and a scalar twin. */
@NullMarked
package io.github.cohtrack.internal.fft.kernel;

import org.jspecify.annotations.NullMarked;
