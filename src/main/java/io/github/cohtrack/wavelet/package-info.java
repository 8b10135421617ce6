/** Continuous and discrete wavelet transforms. */
@NullMarked
package io.github.cohtrack.wavelet;

import org.jspecify.annotations.NullMarked;
