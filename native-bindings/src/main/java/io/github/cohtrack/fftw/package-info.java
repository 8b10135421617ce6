/** The FFT back end that calls the user's copy of FFTW. */
@NullMarked
package io.github.cohtrack.fftw;

import org.jspecify.annotations.NullMarked;
