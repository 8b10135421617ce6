/** Convolution with analytic wavelets. Not public API. */
@NullMarked
package io.github.cohtrack.internal.wavelet;

import org.jspecify.annotations.NullMarked;
