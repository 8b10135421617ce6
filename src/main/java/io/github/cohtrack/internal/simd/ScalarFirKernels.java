package io.github.cohtrack.internal.simd;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

final class ScalarFirKernels implements FirKernels {
  @Override
  public double dot(double[] taps, double[] samples, int from, double level) {
    double even = 0;
    double odd = 0;
    int k = 0;
    for (; k < taps.length - 1; k += 2) {
      even += taps[k] * (samples[from + k] - level);
      odd += taps[k + 1] * (samples[from + k + 1] - level);
    }
    return even + odd + (k < taps.length ? taps[k] * (samples[from + k] - level) : 0);
  }

  @Override
  public void scaleRows(double[] data, int offset, int width, double[] gains) {
    for (int k = 0; k < gains.length; k++) {
      for (int i = 0; i < width; i++) {
        data[offset + k * width + i] *= gains[k];
      }
    }
  }

  @Override
  public void multiplyPoints(double[] batch, double[] response) {
    for (int k = 0; k < response.length; k += 2) {
      for (int i = PAD + k * LANES; i < PAD + (k + 1) * LANES; i++) {
        double re = batch[i];
        double im = batch[i + LANES];
        batch[i] = re * response[k] - im * response[k + 1];
        batch[i + LANES] = re * response[k + 1] + im * response[k];
      }
    }
  }

  /**
   * Cuts the values into blocks as long as the window. Each window is then the end of one block
   * plus the start of the next, and both are running sums.
   */
  @Override
  public void movingMean(
      double[] values, int window, double[] out, int at, int count, double[] scratch) {
    double scale = 1.0 / window;
    for (int block = 0; block < count; block += window) {
      double end = 0;
      for (int n = block + window - 1; n >= block; n--) {
        end += values[n];
        scratch[n] = end;
      }
      double start = 0;
      for (int n = block; n < Math.min(count, block + window); n++) {
        out[at + n] = (scratch[n] + start) * scale;
        start += values[n + window];
      }
    }
  }
}
