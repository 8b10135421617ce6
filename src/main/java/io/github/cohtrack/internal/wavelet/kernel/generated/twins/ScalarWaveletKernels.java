// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.wavelet.kernel.generated.twins;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.*;
import static io.github.cohtrack.internal.simd.Bits.LEAST_NAN;
import static io.github.cohtrack.internal.simd.Bits.MAGNITUDE;
import static io.github.cohtrack.internal.simd.Bits.SPREAD_SIGN;
import static io.github.cohtrack.internal.simd.Fused.fma;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarWaveletKernels implements WaveletKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final int POINT = 2 * WIDTH;

  @Override public void lastButterfly(double[] columns, int columnLength, ComplexRow twiddles, int from, int count, ComplexRow spectrum) {
    for (int i = 0; i < count; i += WIDTH) {
      lastButterflyLanes1(columns, columnLength, twiddles, from, spectrum, i);
    }
  }

  private static void lastButterflyLanes1(double[] columns, int columnLength, ComplexRow twiddles, int from, ComplexRow spectrum, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double cos = twiddles.re[from + i + eachLane];
      double sin = twiddles.im[from + i + eachLane];
      double cos2 = (cos * cos) - (sin * sin);
      double sin2 = (cos + cos) * sin;
      double evenRe = 0.0;
      double evenIm = evenRe;
      double oddRe = evenRe;
      double oddIm = evenRe;
      for (int j = POINT - 2; j >= 0; j -= 2) {
        int even = PAD + 2 * j * columnLength + i;
        int odd = even + 2 * columnLength;
        double nextEven = fma(evenRe, cos2, columns[even + eachLane]) - (evenIm * sin2);
        evenIm = fma(evenIm, cos2, columns[even + columnLength + eachLane]) + (evenRe * sin2);
        evenRe = nextEven;
        double nextOdd = fma(oddRe, cos2, columns[odd + eachLane]) - (oddIm * sin2);
        oddIm = fma(oddIm, cos2, columns[odd + columnLength + eachLane]) + (oddRe * sin2);
        oddRe = nextOdd;
      }
      spectrum.re[from + i + eachLane] = fma(oddRe, cos, evenRe) - (oddIm * sin);
      spectrum.im[from + i + eachLane] = fma(oddRe, sin, fma(oddIm, cos, evenIm));
    }
  }

  @Override public void filter(ComplexRow spectrum, double[] response, int firstBin, int bins, double[] series, int points) {
    int k = firstBin % points;
    if (foldsDeeply(bins, points)) {
      fold(spectrum, response, k, bins, series, points);
      return;
    }
    int beforeWrap = Math.min(bins, points - k);
    int firstLap = Math.min(bins, points);
    multiply(spectrum, response, 0, beforeWrap, series, k);
    multiply(spectrum, response, beforeWrap, firstLap, series, -beforeWrap);
    clear(series, firstLap - beforeWrap, k);
    clear(series, k + beforeWrap, points);
    for (int pointZero = beforeWrap; pointZero < bins && bins > points; pointZero += points) {
      int to = Math.min(bins, pointZero + points);
      multiplyAdd(spectrum, response, Math.max(pointZero, points), to, series, -pointZero);
    }
  }

  private static boolean foldsDeeply(int bins, int points) {
    return bins > 6 * points;
  }

  private static void multiplyAdd(ComplexRow spectrum, double[] response, int from, int to, double[] series, int shift) {
    int start = PAD + shift * POINT;
    for (int i = from; i < to; i++) {
      int at = start + i * POINT;
      multiplyAddLanes1(spectrum, response, series, i, at);
    }
  }

  private static void multiplyAddLanes1(ComplexRow spectrum, double[] response, double[] series, int i, int at) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double weight = response[PAD + i * WIDTH + eachLane];
      series[at + eachLane] = fma(weight, (double) spectrum.re[i], series[at + eachLane]);
      series[at + WIDTH + eachLane] = fma(weight, (double) spectrum.im[i], series[at + WIDTH + eachLane]);
    }
  }

  private static void multiply(ComplexRow spectrum, double[] response, int from, int to, double[] series, int shift) {
    int start = PAD + shift * POINT;
    for (int i = from; i < to; i++) {
      multiplyLanes1(spectrum, response, series, start, i);
    }
  }

  private static void multiplyLanes1(ComplexRow spectrum, double[] response, double[] series, int start, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double weight = response[PAD + i * WIDTH + eachLane];
      series[start + i * POINT + eachLane] = weight * ((double) spectrum.re[i]);
      series[start + i * POINT + WIDTH + eachLane] = weight * ((double) spectrum.im[i]);
    }
  }

  private static void clear(double[] series, int fromPoint, int toPoint) {
    double zero = 0.0;
    for (int i = PAD + fromPoint * POINT; i < PAD + toPoint * POINT; i += WIDTH) {
      clearLanes1(series, zero, i);
    }
  }

  private static void clearLanes1(double[] series, double zero, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      series[i + eachLane] = zero;
    }
  }

  private static void fold(ComplexRow spectrum, double[] response, int firstPoint, int bins, double[] series, int points) {
    int k = firstPoint;
    for (int first = 0; first < points; first++) {
      foldLanes1(spectrum, response, bins, series, points, k, first);
      k = k + 1 == points ? 0 : k + 1;
    }
  }

  private static void foldLanes1(ComplexRow spectrum, double[] response, int bins, double[] series, int points, int k, int first) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double re = 0.0;
      double im = re;
      for (int i = first; i < bins; i += points) {
        double weight = response[PAD + i * WIDTH + eachLane];
        re = fma(weight, (double) spectrum.re[i], re);
        im = fma(weight, (double) spectrum.im[i], im);
      }
      series[PAD + k * POINT + eachLane] = re;
      series[PAD + k * POINT + WIDTH + eachLane] = im;
    }
  }

  @Override public void filterBoth(ComplexRow x, ComplexRow y, double[] response, int firstBin, int bins, double[] seriesX, double[] seriesY, int points) {
    if (foldsDeeply(bins, points)) {
      foldBoth(x, y, response, firstBin % points, bins, seriesX, seriesY, points);
    }
    else {
      WaveletKernels.super.filterBoth(x, y, response, firstBin, bins, seriesX, seriesY, points);
    }
  }

  private static void foldBoth(ComplexRow x, ComplexRow y, double[] response, int firstPoint, int bins, double[] seriesX, double[] seriesY, int points) {
    int k = firstPoint;
    for (int first = 0; first < points; first++) {
      foldBothLanes1(x, y, response, bins, seriesX, seriesY, points, k, first);
      k = k + 1 == points ? 0 : k + 1;
    }
  }

  private static void foldBothLanes1(ComplexRow x, ComplexRow y, double[] response, int bins, double[] seriesX, double[] seriesY, int points, int k, int first) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double xRe = 0.0;
      double xIm = xRe;
      double yRe = xRe;
      double yIm = xRe;
      for (int i = first; i < bins; i += points) {
        double weight = response[PAD + i * WIDTH + eachLane];
        xRe = fma(weight, (double) x.re[i], xRe);
        xIm = fma(weight, (double) x.im[i], xIm);
        yRe = fma(weight, (double) y.re[i], yRe);
        yIm = fma(weight, (double) y.im[i], yIm);
      }
      seriesX[PAD + k * POINT + eachLane] = xRe;
      seriesX[PAD + k * POINT + WIDTH + eachLane] = xIm;
      seriesY[PAD + k * POINT + eachLane] = yRe;
      seriesY[PAD + k * POINT + WIDTH + eachLane] = yIm;
    }
  }

  @Override public void resample(double[] source, int sourcePoints, ComplexRow factors, int highestBin, double[] series, int points) {
    int k = Math.floorMod(-highestBin, points);
    for (int first = 0; first < points; first++) {
      resampleLanes1(source, sourcePoints, factors, highestBin, series, points, k, first);
      k = k + 1 == points ? 0 : k + 1;
    }
  }

  private static void resampleLanes1(double[] source, int sourcePoints, ComplexRow factors, int highestBin, double[] series, int points, int k, int first) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double re = 0.0;
      double im = re;
      for (int i = first; i <= 2 * highestBin; i += points) {
        int bin = i - highestBin;
        int from = PAD + (bin < 0 ? bin + sourcePoints : bin) * POINT;
        double sourceRe = source[from + eachLane];
        double sourceIm = source[from + WIDTH + eachLane];
        double cos = (double) factors.re[i];
        double sin = (double) factors.im[i];
        re = fma(sourceRe, cos, re) - (sourceIm * sin);
        im = fma(sourceRe, sin, fma(sourceIm, cos, im));
      }
      series[PAD + k * POINT + eachLane] = re;
      series[PAD + k * POINT + WIDTH + eachLane] = im;
    }
  }

  @Override public void addProducts(double[] x, double[] y, int points, boolean first, double[] powers, double[] cross) {
    if (first) {
      clear(powers, 0, points);
      clear(cross, 0, points);
    }
    for (int re = PAD; re < PAD + points * POINT; re += POINT) {
      int im = re + WIDTH;
      addProductsLanes1(x, y, powers, cross, re, im);
    }
  }

  private static void addProductsLanes1(double[] x, double[] y, double[] powers, double[] cross, int re, int im) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double xRe = x[re + eachLane];
      double xIm = x[im + eachLane];
      double yRe = y[re + eachLane];
      double yIm = y[im + eachLane];
      powers[re + eachLane] = fma(xRe, xRe, fma(xIm, xIm, powers[re + eachLane]));
      powers[im + eachLane] = fma(yRe, yRe, fma(yIm, yIm, powers[im + eachLane]));
      cross[re + eachLane] = fma(xRe, yRe, fma(xIm, yIm, cross[re + eachLane]));
      cross[im + eachLane] = fma(xIm, yRe, cross[im + eachLane]) - (xRe * yIm);
    }
  }

  @Override public boolean withinRange(double[] powers, int points, int used, double range) {
    double leastRoom = Double.POSITIVE_INFINITY;
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double most = 0.0;
      for (int at = PAD; at < PAD + points * POINT; at += POINT) {
        most = Math.max(most, Math.max(powers[at + eachLane], powers[at + WIDTH + eachLane]));
      }
      double least = (double) Double.POSITIVE_INFINITY;
      for (int at = PAD; at < PAD + used * POINT; at += POINT) {
        least = Math.min(least, Math.min(powers[at + eachLane], powers[at + WIDTH + eachLane]));
      }
      double room = (least * ((double) range)) - most;
      long defined = ((Double.doubleToRawLongBits(room) & MAGNITUDE) - LEAST_NAN) >> SPREAD_SIGN;
      leastRoom = Math.min(leastRoom, Double.longBitsToDouble(Double.doubleToRawLongBits(room) & defined));
    }
    return leastRoom >= 0;
  }

  @Override public void toCoherence(double[] powers, double[] cross, int points, double scaleX, double scaleY) {
    double one = (double) 1;
    for (int at = PAD; at < PAD + points * POINT; at += POINT) {
      toCoherenceLanes1(powers, cross, scaleX, scaleY, one, at);
    }
  }

  private static void toCoherenceLanes1(double[] powers, double[] cross, double scaleX, double scaleY, double one, int at) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double powerX = Math.abs(powers[at + eachLane]);
      double powerY = Math.abs(powers[at + WIDTH + eachLane]);
      double re = cross[at + eachLane];
      double im = cross[at + WIDTH + eachLane];
      double coherence = fma(re, re, im * im) / (powerX * powerY);
      double direction = one - (re / (Math.abs(re) + Math.abs(im)));
      powers[at + eachLane] = powerX * ((double) scaleX);
      powers[at + WIDTH + eachLane] = powerY * ((double) scaleY);
      cross[at + eachLane] = Math.min(coherence, one);
      long sign = Double.doubleToRawLongBits(im) & Long.MIN_VALUE;
      cross[at + WIDTH + eachLane] = Double.longBitsToDouble(Double.doubleToRawLongBits(direction) | sign);
    }
  }

  @Override public void store(double[] series, int points, int width, double[] re, double[] im, int cell, int stride) {
    storeOneByOne(series, points, width, re, im, cell, stride);
  }

  private static void storeOneByOne(double[] series, int points, int width, double[] re, double[] im, int cell, int stride) {
    for (int n = 0; n < points; n++) {
      for (int lane = 0; lane < width; lane++) {
        re[cell + n * stride + lane] = series[PAD + n * POINT + lane];
        im[cell + n * stride + lane] = series[PAD + n * POINT + WIDTH + lane];
      }
    }
  }
}
