/** Fills wavelet maps by overlap-save, with a row in each SIMD lane. */
@NullMarked
package io.github.cohtrack.internal.wavelet.blocks;

import org.jspecify.annotations.NullMarked;
