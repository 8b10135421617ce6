package io.github.cohtrack.internal.kernel;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static io.github.cohtrack.internal.kernel.Species.DOUBLES;
import static io.github.cohtrack.internal.kernel.Species.WIDTH;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.DoubleVector;

final class VectorWaveletKernels implements WaveletKernels {
  private static final int POINT = 2 * WIDTH;
  private static final WaveletKernels SCALAR = new ScalarWaveletKernels();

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
      DoubleVector re = load(series, z);
      DoubleVector im = load(series, z + WIDTH);
      DoubleVector mirrorRe = load(series, mirror);
      DoubleVector mirrorIm = load(series, mirror + WIDTH);
      DoubleVector firstRe = re.add(mirrorRe);
      DoubleVector firstIm = im.sub(mirrorIm);
      DoubleVector secondRe = im.add(mirrorIm);
      DoubleVector secondIm = mirrorRe.sub(re);
      DoubleVector cos = load(twiddles, w);
      DoubleVector sin = load(twiddles, w + WIDTH);
      DoubleVector secondCos = load(twiddles, w + POINT);
      DoubleVector secondSin = load(twiddles, w + POINT + WIDTH);
      firstRe
          .fma(cos, secondRe.mul(secondCos))
          .sub(firstIm.fma(sin, secondIm.mul(secondSin)))
          .intoArray(terms, PAD + i * POINT);
      firstRe
          .fma(sin, secondRe.mul(secondSin))
          .add(firstIm.fma(cos, secondIm.mul(secondCos)))
          .intoArray(terms, PAD + i * POINT + WIDTH);
      k = k + 1 == points ? 0 : k + 1;
    }
    sumLanes(terms, 2 * bins, spectrum);
  }

  /** The order of reduceLanes is not specified, and changes when the JIT compiles the caller. */
  private static void sumLanes(double[] terms, int count, double[] sums) {
    for (int i = 0; i < count; i++) {
      double sum = terms[PAD + i * WIDTH];
      for (int t = 1; t < WIDTH; t++) {
        sum += terms[PAD + i * WIDTH + t];
      }
      sums[i] = sum;
    }
  }

  @Override
  public void filter(
      double[] spectrum, double[] response, int firstBin, int bins, double[] series, int points) {
    int k = firstBin % points;
    if (bins > points) {
      filterFolding(spectrum, response, k, bins, series, points);
      return;
    }
    int beforeWrap = Math.min(bins, points - k);
    multiply(spectrum, response, 0, beforeWrap, series, k);
    multiply(spectrum, response, beforeWrap, bins, series, -beforeWrap);
    clear(series, bins - beforeWrap, k);
    clear(series, k + beforeWrap, points);
  }

  private static void multiply(
      double[] spectrum, double[] response, int from, int to, double[] series, int shift) {
    int start = PAD + shift * POINT;
    for (int i = from; i < to; i++) {
      DoubleVector weight = load(response, PAD + i * WIDTH);
      weight.mul(all(spectrum[2 * i])).intoArray(series, start + i * POINT);
      weight.mul(all(spectrum[2 * i + 1])).intoArray(series, start + i * POINT + WIDTH);
    }
  }

  private static void clear(double[] series, int fromPoint, int toPoint) {
    DoubleVector zero = DoubleVector.zero(DOUBLES);
    for (int i = PAD + fromPoint * POINT; i < PAD + toPoint * POINT; i += WIDTH) {
      zero.intoArray(series, i);
    }
  }

  private static void filterFolding(
      double[] spectrum, double[] response, int firstPoint, int bins, double[] series, int points) {
    int k = firstPoint;
    for (int first = 0; first < points; first++) {
      DoubleVector re = DoubleVector.zero(DOUBLES);
      DoubleVector im = re;
      for (int i = first; i < bins; i += points) {
        DoubleVector weight = load(response, PAD + i * WIDTH);
        re = weight.fma(all(spectrum[2 * i]), re);
        im = weight.fma(all(spectrum[2 * i + 1]), im);
      }
      re.intoArray(series, PAD + k * POINT);
      im.intoArray(series, PAD + k * POINT + WIDTH);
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
    int k = Math.floorMod(-highestBin, points);
    for (int first = 0; first < points; first++) {
      DoubleVector re = DoubleVector.zero(DOUBLES);
      DoubleVector im = re;
      for (int i = first; i <= 2 * highestBin; i += points) {
        int bin = i - highestBin;
        int from = PAD + (bin < 0 ? bin + sourcePoints : bin) * POINT;
        DoubleVector sourceRe = load(source, from);
        DoubleVector sourceIm = load(source, from + WIDTH);
        DoubleVector cos = all(factors[2 * i]);
        DoubleVector sin = all(factors[2 * i + 1]);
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
      DoubleVector xRe = load(x, re);
      DoubleVector xIm = load(x, im);
      DoubleVector yRe = load(y, re);
      DoubleVector yIm = load(y, im);
      xRe.fma(xRe, xIm.fma(xIm, load(powers, re))).intoArray(powers, re);
      yRe.fma(yRe, yIm.fma(yIm, load(powers, im))).intoArray(powers, im);
      xRe.fma(yRe, xIm.fma(yIm, load(cross, re))).intoArray(cross, re);
      xIm.fma(yRe, load(cross, im)).sub(xRe.mul(yIm)).intoArray(cross, im);
    }
  }

  @Override
  public boolean withinRange(double[] powers, int points, int used, double range) {
    DoubleVector most = DoubleVector.zero(DOUBLES);
    for (int at = PAD; at < PAD + points * POINT; at += POINT) {
      most = most.max(load(powers, at).max(load(powers, at + WIDTH)));
    }
    DoubleVector least = all(Double.POSITIVE_INFINITY);
    for (int at = PAD; at < PAD + used * POINT; at += POINT) {
      least = least.min(load(powers, at).min(load(powers, at + WIDTH)));
    }
    return !least.mul(all(range)).compare(LT, most).anyTrue();
  }

  @Override
  public void toCoherence(
      double[] powers, double[] cross, int points, double scaleX, double scaleY) {
    DoubleVector one = all(1);
    for (int at = PAD; at < PAD + points * POINT; at += POINT) {
      DoubleVector powerX = load(powers, at).abs();
      DoubleVector powerY = load(powers, at + WIDTH).abs();
      DoubleVector re = load(cross, at);
      DoubleVector im = load(cross, at + WIDTH);
      DoubleVector coherence = re.fma(re, im.mul(im)).div(powerX.mul(powerY));
      DoubleVector direction = one.sub(re.div(re.abs().add(im.abs())));
      powerX.mul(all(scaleX)).intoArray(powers, at);
      powerY.mul(all(scaleY)).intoArray(powers, at + WIDTH);
      coherence.blend(one, coherence.compare(GT, one)).intoArray(cross, at);
      direction.blend(direction.neg(), im.compare(LT, all(0))).intoArray(cross, at + WIDTH);
    }
  }

  @Override
  public void store(
      double[] series, int from, int points, int width, double[] map, int cell, int stride) {
    if (width < WIDTH) {
      SCALAR.store(series, from, points, width, map, cell, stride);
      return;
    }
    for (int n = 0; n < points; n++) {
      load(series, from + n * POINT).intoArray(map, cell + n * stride);
    }
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(DOUBLES, values, at);
  }

  private static DoubleVector all(double value) {
    return DoubleVector.broadcast(DOUBLES, value);
  }
}
