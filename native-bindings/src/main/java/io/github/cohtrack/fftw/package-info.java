/** The FFT back end on the user's copy of FFTW. */
@NullMarked
package io.github.cohtrack.fftw;

import org.jspecify.annotations.NullMarked;
