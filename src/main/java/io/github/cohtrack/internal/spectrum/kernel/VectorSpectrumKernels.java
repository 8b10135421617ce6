package io.github.cohtrack.internal.spectrum.kernel;

import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

final class VectorSpectrumKernels implements SpectrumKernels {

  @Override
  public void filter(
      double[] z,
      int zAt,
      double[] offset,
      double[] r,
      int column,
      double alpha,
      double[] x,
      double[] p,
      double[] q,
      int before,
      int at,
      int count) {
    int i = 0;
    for (; i <= count - WIDTH; i += WIDTH) {
      DoubleVector state = fromArray(DOUBLES, x, before + i);
      DoubleVector variance = fromArray(DOUBLES, p, before + i);
      DoubleVector scatter = fromArray(DOUBLES, r, column + i);
      DoubleVector error =
          fromArray(DOUBLES, z, zAt + i).add(fromArray(DOUBLES, offset, column + i)).sub(state);
      DoubleVector excess = error.mul(error).sub(scatter).sub(variance);
      // e + |e| is exactly 2·max(0, e), and max itself takes several instructions on x86.
      DoubleVector noise =
          fromArray(DOUBLES, q, before + i)
              .mul(alpha)
              .add(excess.add(excess.abs()).mul((1 - alpha) / 2));
      DoubleVector predicted = variance.add(noise);
      DoubleVector gain = predicted.div(predicted.add(scatter));
      state.add(gain.mul(error)).intoArray(x, at + i);
      gain.mul(scatter).intoArray(p, at + i);
      noise.intoArray(q, at + i);
    }
    filterOneByOne(
        z, zAt + i, offset, r, column + i, alpha, x, p, q, before + i, at + i, count - i);
  }

  private static void filterOneByOne(
      double[] z,
      int zAt,
      double[] offset,
      double[] r,
      int column,
      double alpha,
      double[] x,
      double[] p,
      double[] q,
      int before,
      int at,
      int count) {
    for (int i = 0; i < count; i++) {
      double error = z[zAt + i] + offset[column + i] - x[before + i];
      double excess = error * error - r[column + i] - p[before + i];
      double noise = q[before + i] * alpha + (excess + Math.abs(excess)) * ((1 - alpha) / 2);
      double predicted = p[before + i] + noise;
      double gain = predicted / (predicted + r[column + i]);
      x[at + i] = x[before + i] + gain * error;
      p[at + i] = gain * r[column + i];
      q[at + i] = noise;
    }
  }

  @Override
  public void smooth(
      double[] x,
      double[] p,
      double[] q,
      int at,
      int next,
      double[] smoothX,
      double[] smoothP,
      int later,
      int out,
      int count) {
    int i = 0;
    for (; i <= count - WIDTH; i += WIDTH) {
      DoubleVector state = fromArray(DOUBLES, x, at + i);
      DoubleVector variance = fromArray(DOUBLES, p, at + i);
      DoubleVector predicted = variance.add(fromArray(DOUBLES, q, next + i));
      DoubleVector gain = variance.div(predicted);
      DoubleVector change = fromArray(DOUBLES, smoothX, later + i).sub(state);
      DoubleVector shrink = fromArray(DOUBLES, smoothP, later + i).sub(predicted);
      state.add(gain.mul(change)).intoArray(smoothX, out + i);
      variance.add(gain.mul(gain).mul(shrink)).intoArray(smoothP, out + i);
    }
    smoothOneByOne(x, p, q, at + i, next + i, smoothX, smoothP, later + i, out + i, count - i);
  }

  private static void smoothOneByOne(
      double[] x,
      double[] p,
      double[] q,
      int at,
      int next,
      double[] smoothX,
      double[] smoothP,
      int later,
      int out,
      int count) {
    for (int i = 0; i < count; i++) {
      double predicted = p[at + i] + q[next + i];
      double gain = p[at + i] / predicted;
      smoothX[out + i] = x[at + i] + gain * (smoothX[later + i] - x[at + i]);
      smoothP[out + i] = p[at + i] + gain * gain * (smoothP[later + i] - predicted);
    }
  }

  @Override
  public void shareOut(
      double[] row, int at, double share, double[] early, double[] late, int count) {
    int i = 0;
    for (; i <= count - WIDTH; i += WIDTH) {
      DoubleVector values = fromArray(DOUBLES, row, at + i);
      fromArray(DOUBLES, early, i).add(values.mul(1 - share)).intoArray(early, i);
      fromArray(DOUBLES, late, i).add(values.mul(share)).intoArray(late, i);
    }
    for (; i < count; i++) {
      early[i] += row[at + i] * (1 - share);
      late[i] += row[at + i] * share;
    }
  }

  @Override
  public void scale(double[] row, int at, double share, double[] early, double[] late, int count) {
    int i = 0;
    for (; i <= count - WIDTH; i += WIDTH) {
      DoubleVector factor =
          fromArray(DOUBLES, early, i).mul(1 - share).add(fromArray(DOUBLES, late, i).mul(share));
      fromArray(DOUBLES, row, at + i).mul(factor).intoArray(row, at + i);
    }
    for (; i < count; i++) {
      row[at + i] *= early[i] * (1 - share) + late[i] * share;
    }
  }
}
