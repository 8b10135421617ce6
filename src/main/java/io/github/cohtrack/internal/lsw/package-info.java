/** Discrete wavelets, and the spectra of locally stationary wavelet coherence. */
@NullMarked
package io.github.cohtrack.internal.lsw;

import org.jspecify.annotations.NullMarked;
