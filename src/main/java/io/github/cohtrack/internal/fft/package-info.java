/** The built-in FFT back ends. Not public API. */
@NullMarked
package io.github.cohtrack.internal.fft;

import org.jspecify.annotations.NullMarked;
