/** Convolution with analytic wavelets, which the continuous wavelet methods share. */
@NullMarked
package io.github.cohtrack.internal.wavelet;

import org.jspecify.annotations.NullMarked;
