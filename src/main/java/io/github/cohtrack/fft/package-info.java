/** Interchangeable back ends for batches of Fourier transforms. */
@NullMarked
package io.github.cohtrack.fft;

import org.jspecify.annotations.NullMarked;
