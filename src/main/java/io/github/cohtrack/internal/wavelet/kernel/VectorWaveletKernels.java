package io.github.cohtrack.internal.wavelet.kernel;

import static io.github.cohtrack.internal.simd.Bits.LEAST_NAN;
import static io.github.cohtrack.internal.simd.Bits.MAGNITUDE;
import static io.github.cohtrack.internal.simd.Bits.SPREAD_SIGN;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.MIN;

import io.github.cohtrack.internal.simd.ComplexRow;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

final class VectorWaveletKernels implements WaveletKernels {
  private static final int POINT = 2 * WIDTH;

  @Override
  public void lastButterfly(
      double[] columns,
      int columnLength,
      ComplexRow twiddles,
      int from,
      int count,
      ComplexRow spectrum) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector cos = fromArray(DOUBLES, twiddles.re, from + i);
      DoubleVector sin = fromArray(DOUBLES, twiddles.im, from + i);
      // The even and the odd powers are summed apart, by Horner's rule in w², because a single
      // chain would wait for each multiply-add.
      DoubleVector cos2 = cos.mul(cos).sub(sin.mul(sin));
      DoubleVector sin2 = cos.add(cos).mul(sin);
      DoubleVector evenRe = DoubleVector.zero(DOUBLES);
      DoubleVector evenIm = evenRe;
      DoubleVector oddRe = evenRe;
      DoubleVector oddIm = evenRe;
      for (int j = POINT - 2; j >= 0; j -= 2) {
        int even = PAD + 2 * j * columnLength + i;
        int odd = even + 2 * columnLength;
        DoubleVector nextEven =
            evenRe.fma(cos2, fromArray(DOUBLES, columns, even)).sub(evenIm.mul(sin2));
        evenIm =
            evenIm
                .fma(cos2, fromArray(DOUBLES, columns, even + columnLength))
                .add(evenRe.mul(sin2));
        evenRe = nextEven;
        DoubleVector nextOdd =
            oddRe.fma(cos2, fromArray(DOUBLES, columns, odd)).sub(oddIm.mul(sin2));
        oddIm =
            oddIm.fma(cos2, fromArray(DOUBLES, columns, odd + columnLength)).add(oddRe.mul(sin2));
        oddRe = nextOdd;
      }
      oddRe.fma(cos, evenRe).sub(oddIm.mul(sin)).intoArray(spectrum.re, from + i);
      oddRe.fma(sin, oddIm.fma(cos, evenIm)).intoArray(spectrum.im, from + i);
    }
  }

  @Override
  public void filter(
      ComplexRow spectrum, double[] response, int firstBin, int bins, double[] series, int points) {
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

  /** Whether so many bins fall on each point that summing them in registers is faster. */
  private static boolean foldsDeeply(int bins, int points) {
    return bins > 6 * points;
  }

  private static void multiplyAdd(
      ComplexRow spectrum, double[] response, int from, int to, double[] series, int shift) {
    int start = PAD + shift * POINT;
    for (int i = from; i < to; i++) {
      int at = start + i * POINT;
      DoubleVector weight = fromArray(DOUBLES, response, PAD + i * WIDTH);
      weight
          .fma(broadcast(DOUBLES, spectrum.re[i]), fromArray(DOUBLES, series, at))
          .intoArray(series, at);
      weight
          .fma(broadcast(DOUBLES, spectrum.im[i]), fromArray(DOUBLES, series, at + WIDTH))
          .intoArray(series, at + WIDTH);
    }
  }

  private static void multiply(
      ComplexRow spectrum, double[] response, int from, int to, double[] series, int shift) {
    int start = PAD + shift * POINT;
    for (int i = from; i < to; i++) {
      DoubleVector weight = fromArray(DOUBLES, response, PAD + i * WIDTH);
      weight.mul(broadcast(DOUBLES, spectrum.re[i])).intoArray(series, start + i * POINT);
      weight.mul(broadcast(DOUBLES, spectrum.im[i])).intoArray(series, start + i * POINT + WIDTH);
    }
  }

  private static void clear(double[] series, int fromPoint, int toPoint) {
    DoubleVector zero = DoubleVector.zero(DOUBLES);
    for (int i = PAD + fromPoint * POINT; i < PAD + toPoint * POINT; i += WIDTH) {
      zero.intoArray(series, i);
    }
  }

  private static void fold(
      ComplexRow spectrum,
      double[] response,
      int firstPoint,
      int bins,
      double[] series,
      int points) {
    int k = firstPoint;
    for (int first = 0; first < points; first++) {
      DoubleVector re = DoubleVector.zero(DOUBLES);
      DoubleVector im = re;
      for (int i = first; i < bins; i += points) {
        DoubleVector weight = fromArray(DOUBLES, response, PAD + i * WIDTH);
        re = weight.fma(broadcast(DOUBLES, spectrum.re[i]), re);
        im = weight.fma(broadcast(DOUBLES, spectrum.im[i]), im);
      }
      re.intoArray(series, PAD + k * POINT);
      im.intoArray(series, PAD + k * POINT + WIDTH);
      k = k + 1 == points ? 0 : k + 1;
    }
  }

  @Override
  public void filterBoth(
      ComplexRow x,
      ComplexRow y,
      double[] response,
      int firstBin,
      int bins,
      double[] seriesX,
      double[] seriesY,
      int points) {
    if (foldsDeeply(bins, points)) {
      foldBoth(x, y, response, firstBin % points, bins, seriesX, seriesY, points);
    } else {
      WaveletKernels.super.filterBoth(x, y, response, firstBin, bins, seriesX, seriesY, points);
    }
  }

  private static void foldBoth(
      ComplexRow x,
      ComplexRow y,
      double[] response,
      int firstPoint,
      int bins,
      double[] seriesX,
      double[] seriesY,
      int points) {
    int k = firstPoint;
    for (int first = 0; first < points; first++) {
      DoubleVector xRe = DoubleVector.zero(DOUBLES);
      DoubleVector xIm = xRe;
      DoubleVector yRe = xRe;
      DoubleVector yIm = xRe;
      for (int i = first; i < bins; i += points) {
        DoubleVector weight = fromArray(DOUBLES, response, PAD + i * WIDTH);
        xRe = weight.fma(broadcast(DOUBLES, x.re[i]), xRe);
        xIm = weight.fma(broadcast(DOUBLES, x.im[i]), xIm);
        yRe = weight.fma(broadcast(DOUBLES, y.re[i]), yRe);
        yIm = weight.fma(broadcast(DOUBLES, y.im[i]), yIm);
      }
      xRe.intoArray(seriesX, PAD + k * POINT);
      xIm.intoArray(seriesX, PAD + k * POINT + WIDTH);
      yRe.intoArray(seriesY, PAD + k * POINT);
      yIm.intoArray(seriesY, PAD + k * POINT + WIDTH);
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
    int k = Math.floorMod(-highestBin, points);
    for (int first = 0; first < points; first++) {
      DoubleVector re = DoubleVector.zero(DOUBLES);
      DoubleVector im = re;
      for (int i = first; i <= 2 * highestBin; i += points) {
        int bin = i - highestBin;
        int from = PAD + (bin < 0 ? bin + sourcePoints : bin) * POINT;
        DoubleVector sourceRe = fromArray(DOUBLES, source, from);
        DoubleVector sourceIm = fromArray(DOUBLES, source, from + WIDTH);
        DoubleVector cos = broadcast(DOUBLES, factors.re[i]);
        DoubleVector sin = broadcast(DOUBLES, factors.im[i]);
        re = sourceRe.fma(cos, re).sub(sourceIm.mul(sin));
        im = sourceRe.fma(sin, sourceIm.fma(cos, im));
      }
      re.intoArray(series, PAD + k * POINT);
      im.intoArray(series, PAD + k * POINT + WIDTH);
      k = k + 1 == points ? 0 : k + 1;
    }
  }

  @Override
  public void addProducts(
      double[] x, double[] y, int points, boolean first, double[] powers, double[] cross) {
    if (first) {
      clear(powers, 0, points);
      clear(cross, 0, points);
    }
    for (int re = PAD; re < PAD + points * POINT; re += POINT) {
      int im = re + WIDTH;
      DoubleVector xRe = fromArray(DOUBLES, x, re);
      DoubleVector xIm = fromArray(DOUBLES, x, im);
      DoubleVector yRe = fromArray(DOUBLES, y, re);
      DoubleVector yIm = fromArray(DOUBLES, y, im);
      xRe.fma(xRe, xIm.fma(xIm, fromArray(DOUBLES, powers, re))).intoArray(powers, re);
      yRe.fma(yRe, yIm.fma(yIm, fromArray(DOUBLES, powers, im))).intoArray(powers, im);
      xRe.fma(yRe, xIm.fma(yIm, fromArray(DOUBLES, cross, re))).intoArray(cross, re);
      xIm.fma(yRe, fromArray(DOUBLES, cross, im)).sub(xRe.mul(yIm)).intoArray(cross, im);
    }
  }

  @Override
  public boolean withinRange(double[] powers, int points, int used, double range) {
    DoubleVector most = DoubleVector.zero(DOUBLES);
    for (int at = PAD; at < PAD + points * POINT; at += POINT) {
      most = most.max(fromArray(DOUBLES, powers, at).max(fromArray(DOUBLES, powers, at + WIDTH)));
    }
    DoubleVector least = broadcast(DOUBLES, Double.POSITIVE_INFINITY);
    for (int at = PAD; at < PAD + used * POINT; at += POINT) {
      least = least.min(fromArray(DOUBLES, powers, at).min(fromArray(DOUBLES, powers, at + WIDTH)));
    }
    DoubleVector room = least.mul(broadcast(DOUBLES, range)).sub(most);
    LongVector defined =
        room.reinterpretAsLongs().and(MAGNITUDE).sub(LEAST_NAN).lanewise(ASHR, SPREAD_SIGN);
    double leastRoom =
        room.reinterpretAsLongs().and(defined).reinterpretAsDoubles().reduceLanes(MIN);
    return leastRoom >= 0;
  }

  @Override
  public void toCoherence(
      double[] powers, double[] cross, int points, double scaleX, double scaleY) {
    DoubleVector one = broadcast(DOUBLES, 1);
    for (int at = PAD; at < PAD + points * POINT; at += POINT) {
      DoubleVector powerX = fromArray(DOUBLES, powers, at).abs();
      DoubleVector powerY = fromArray(DOUBLES, powers, at + WIDTH).abs();
      DoubleVector re = fromArray(DOUBLES, cross, at);
      DoubleVector im = fromArray(DOUBLES, cross, at + WIDTH);
      DoubleVector coherence = re.fma(re, im.mul(im)).div(powerX.mul(powerY));
      DoubleVector direction = one.sub(re.div(re.abs().add(im.abs())));
      powerX.mul(broadcast(DOUBLES, scaleX)).intoArray(powers, at);
      powerY.mul(broadcast(DOUBLES, scaleY)).intoArray(powers, at + WIDTH);
      coherence.min(one).intoArray(cross, at);
      LongVector sign = im.reinterpretAsLongs().and(Long.MIN_VALUE);
      direction.reinterpretAsLongs().or(sign).reinterpretAsDoubles().intoArray(cross, at + WIDTH);
    }
  }

  @Override
  public void store(
      double[] series, int points, int width, double[] re, double[] im, int cell, int stride) {
    if (width < WIDTH) {
      storeOneByOne(series, points, width, re, im, cell, stride);
      return;
    }
    for (int n = 0; n < points; n++) {
      fromArray(DOUBLES, series, PAD + n * POINT).intoArray(re, cell + n * stride);
      fromArray(DOUBLES, series, PAD + n * POINT + WIDTH).intoArray(im, cell + n * stride);
    }
  }

  private static void storeOneByOne(
      double[] series, int points, int width, double[] re, double[] im, int cell, int stride) {
    for (int n = 0; n < points; n++) {
      for (int lane = 0; lane < width; lane++) {
        re[cell + n * stride + lane] = series[PAD + n * POINT + lane];
        im[cell + n * stride + lane] = series[PAD + n * POINT + WIDTH + lane];
      }
    }
  }
}
