package io.github.cohtrack.internal.wavelet.kernel;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.simd.ComplexRow;
import java.util.Arrays;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainWaveletKernels implements WaveletKernels {
  private static final int POINT = 2 * LANES;

  @Override
  public void lastButterfly(
      double[] columns,
      int columnLength,
      ComplexRow twiddles,
      int from,
      int count,
      ComplexRow spectrum) {
    for (int i = 0; i < count; i++) {
      double cos = twiddles.re[from + i];
      double sin = twiddles.im[from + i];
      double re = 0;
      double im = 0;
      for (int j = POINT - 1; j >= 0; j--) {
        int at = PAD + 2 * j * columnLength + i;
        double turned = re * cos - im * sin;
        im = re * sin + im * cos + columns[at + columnLength];
        re = turned + columns[at];
      }
      spectrum.re[from + i] = re;
      spectrum.im[from + i] = im;
    }
  }

  @Override
  public void filter(
      ComplexRow spectrum, double[] response, int firstBin, int bins, double[] series, int points) {
    Arrays.fill(series, PAD, PAD + points * POINT, 0);
    int k = firstBin % points;
    for (int i = 0; i < bins; i++) {
      double re = spectrum.re[i];
      double im = spectrum.im[i];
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
      ComplexRow factors,
      int highestBin,
      double[] series,
      int points) {
    Arrays.fill(series, PAD, PAD + points * POINT, 0);
    int k = Math.floorMod(-highestBin, points);
    for (int i = 0; i <= 2 * highestBin; i++) {
      int bin = i - highestBin;
      int from = PAD + (bin < 0 ? bin + sourcePoints : bin) * POINT;
      int at = PAD + k * POINT;
      double cos = factors.re[i];
      double sin = factors.im[i];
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
      double[] series, int points, int width, double[] re, double[] im, int cell, int stride) {
    for (int n = 0; n < points; n++) {
      for (int t = 0; t < LANES; t++) {
        if (t < width) {
          re[cell + n * stride + t] = series[PAD + n * POINT + t];
          im[cell + n * stride + t] = series[PAD + n * POINT + LANES + t];
        }
      }
    }
  }
}
