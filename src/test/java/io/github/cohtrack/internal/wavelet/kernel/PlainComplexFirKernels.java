package io.github.cohtrack.internal.wavelet.kernel;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainComplexFirKernels implements ComplexFirKernels {
  @Override
  public void correlate(
      double[] input,
      int[] tapOffsets,
      double[] taps,
      double gain,
      double[] re,
      double[] im,
      int offset,
      int count) {
    // Two outputs at once share the taps, and keep four additions in flight.
    for (int m = 0; m < count; m += 2) {
      double re0 = 0;
      double im0 = 0;
      double re1 = 0;
      double im1 = 0;
      for (int j = 0; j < tapOffsets.length; j++) {
        double x0 = input[tapOffsets[j] + m];
        double x1 = input[tapOffsets[j] + m + 1];
        re0 += x0 * taps[2 * j];
        im0 += x0 * taps[2 * j + 1];
        re1 += x1 * taps[2 * j];
        im1 += x1 * taps[2 * j + 1];
      }
      re[offset + m] = gain * re0;
      im[offset + m] = gain * im0;
      if (m + 1 < count) {
        re[offset + m + 1] = gain * re1;
        im[offset + m + 1] = gain * im1;
      }
    }
  }
}
