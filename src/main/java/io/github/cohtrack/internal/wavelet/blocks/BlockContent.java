package io.github.cohtrack.internal.wavelet.blocks;

/** What a block computes from its spectra. */
public enum BlockContent {
  /** The coefficients of one signal, by one wavelet. */
  COEFFICIENTS(1),

  /** The products of two signals' coefficients, summed over the wavelets. */
  SUMS(2),

  /** The coefficients of two signals by each wavelet, with nothing left to interpolate. */
  PAIRS(2);

  /** The number of signals. */
  final int channels;

  BlockContent(int channels) {
    this.channels = channels;
  }
}
