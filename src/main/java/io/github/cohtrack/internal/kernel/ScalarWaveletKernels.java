package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.LANES;
import static io.github.cohtrack.internal.kernel.Kernels.PAD;

import java.util.Arrays;

final class ScalarWaveletKernels implements WaveletKernels {
  private static final int POINT = 2 * LANES;

  @Override
  public void combineLanes(
      double[] series,
      int points,
      double[] twiddles,
      int firstBin,
      int bins,
      double[] terms,
      double[] spectrum) {
    int k = firstBin % points;
    for (int i = 0; i < bins; i++) {
      int z = PAD + k * POINT;
      int mirror = PAD + (k == 0 ? 0 : points - k) * POINT;
      int w = PAD + 2 * i * POINT;
      double re = 0;
      double im = 0;
      for (int t = 0; t < LANES; t++) {
        double firstRe = series[z + t] + series[mirror + t];
        double firstIm = series[z + LANES + t] - series[mirror + LANES + t];
        double secondRe = series[z + LANES + t] + series[mirror + LANES + t];
        double secondIm = series[mirror + t] - series[z + t];
        double cos = twiddles[w + t];
        double sin = twiddles[w + LANES + t];
        double secondCos = twiddles[w + POINT + t];
        double secondSin = twiddles[w + POINT + LANES + t];
        re += firstRe * cos - firstIm * sin + (secondRe * secondCos - secondIm * secondSin);
        im += firstRe * sin + firstIm * cos + (secondRe * secondSin + secondIm * secondCos);
      }
      spectrum[2 * i] = re;
      spectrum[2 * i + 1] = im;
      k = k + 1 == points ? 0 : k + 1;
    }
  }

  @Override
  public void filter(
      double[] spectrum, double[] response, int firstBin, int bins, double[] series, int points) {
    Arrays.fill(series, PAD, PAD + points * POINT, 0);
    int k = firstBin % points;
    for (int i = 0; i < bins; i++) {
      double re = spectrum[2 * i];
      double im = spectrum[2 * i + 1];
      int at = PAD + k * POINT;
      for (int t = 0; t < LANES; t++) {
        double weight = response[PAD + i * LANES + t];
        series[at + t] += re * weight;
        series[at + LANES + t] += im * weight;
      }
      k = k + 1 == points ? 0 : k + 1;
    }
  }

  @Override
  public void resample(
      double[] source,
      int sourcePoints,
      double[] factors,
      int highestBin,
      double[] series,
      int points) {
    Arrays.fill(series, PAD, PAD + points * POINT, 0);
    int k = Math.floorMod(-highestBin, points);
    for (int i = 0; i <= 2 * highestBin; i++) {
      int bin = i - highestBin;
      int from = PAD + (bin < 0 ? bin + sourcePoints : bin) * POINT;
      int at = PAD + k * POINT;
      double cos = factors[2 * i];
      double sin = factors[2 * i + 1];
      for (int t = 0; t < LANES; t++) {
        double re = source[from + t];
        double im = source[from + LANES + t];
        series[at + t] += re * cos - im * sin;
        series[at + LANES + t] += re * sin + im * cos;
      }
      k = k + 1 == points ? 0 : k + 1;
    }
  }

  @Override
  public void addProducts(
      double[] x, double[] y, int points, boolean first, double[] powers, double[] cross) {
    int end = PAD + points * POINT;
    if (first) {
      Arrays.fill(powers, PAD, end, 0);
      Arrays.fill(cross, PAD, end, 0);
    }
    for (int point = PAD; point < end; point += POINT) {
      for (int t = 0; t < LANES; t++) {
        int re = point + t;
        int im = re + LANES;
        double xRe = x[re];
        double xIm = x[im];
        double yRe = y[re];
        double yIm = y[im];
        powers[re] += xRe * xRe + xIm * xIm;
        powers[im] += yRe * yRe + yIm * yIm;
        cross[re] += xRe * yRe + xIm * yIm;
        cross[im] += xIm * yRe - xRe * yIm;
      }
    }
  }

  @Override
  public boolean withinRange(double[] powers, int points, int used, double range) {
    for (int t = 0; t < LANES; t++) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int part = 0; part < 2 * points; part++) {
        double power = powers[PAD + part * LANES + t];
        if (power > most) {
          most = power;
        }
        if (power < least && part < 2 * used) {
          least = power;
        }
      }
      if (least * range < most) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void toCoherence(
      double[] powers, double[] cross, int points, double scaleX, double scaleY) {
    for (int point = PAD; point < PAD + points * POINT; point += POINT) {
      for (int t = 0; t < LANES; t++) {
        int at = point + t;
        double powerX = Math.abs(powers[at]);
        double powerY = Math.abs(powers[at + LANES]);
        double re = cross[at];
        double im = cross[at + LANES];
        double coherence = (re * re + im * im) / (powerX * powerY);
        powers[at] = powerX * scaleX;
        powers[at + LANES] = powerY * scaleY;
        cross[at] = coherence > 1 ? 1 : coherence;
        cross[at + LANES] = Math.copySign(1 - re / (Math.abs(re) + Math.abs(im)), im);
      }
    }
  }

  @Override
  public void store(
      double[] series, int from, int points, int width, double[] map, int cell, int stride) {
    for (int n = 0; n < points; n++) {
      for (int t = 0; t < LANES; t++) {
        if (t < width) {
          map[cell + n * stride + t] = series[from + n * POINT + t];
        }
      }
    }
  }
}
