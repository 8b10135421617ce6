// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.spectrum.kernel.generated.twins;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.spectrum.kernel.*;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarSpectrumKernels implements SpectrumKernels {
  private static final int WIDTH = Kernels.LANES;

  @Override public void filter(double[] z, int zAt, double[] offset, double[] r, int column, double alpha, double[] x, double[] p, double[] q, int before, int at, int count) {
    filterOneByOne(z, zAt, offset, r, column, alpha, x, p, q, before, at, count);
  }

  private static void filterOneByOne(double[] z, int zAt, double[] offset, double[] r, int column, double alpha, double[] x, double[] p, double[] q, int before, int at, int count) {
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

  @Override public void smooth(double[] x, double[] p, double[] q, int at, int next, double[] smoothX, double[] smoothP, int later, int out, int count) {
    smoothOneByOne(x, p, q, at, next, smoothX, smoothP, later, out, count);
  }

  private static void smoothOneByOne(double[] x, double[] p, double[] q, int at, int next, double[] smoothX, double[] smoothP, int later, int out, int count) {
    for (int i = 0; i < count; i++) {
      double predicted = p[at + i] + q[next + i];
      double gain = p[at + i] / predicted;
      smoothX[out + i] = x[at + i] + gain * (smoothX[later + i] - x[at + i]);
      smoothP[out + i] = p[at + i] + gain * gain * (smoothP[later + i] - predicted);
    }
  }

  @Override public void shareOut(double[] row, int at, double share, double[] early, double[] late, int count) {
    int i = 0;
    for (; i <= count - WIDTH; i += WIDTH) {
      shareOutLanes1(row, at, share, early, late, i);
    }
    for (; i < count; i++) {
      early[i] += row[at + i] * (1 - share);
      late[i] += row[at + i] * share;
    }
  }

  private static void shareOutLanes1(double[] row, int at, double share, double[] early, double[] late, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double values = row[at + i + eachLane];
      early[i + eachLane] = early[i + eachLane] + (values * (1 - share));
      late[i + eachLane] = late[i + eachLane] + (values * share);
    }
  }

  @Override public void scale(double[] row, int at, double share, double[] early, double[] late, int count) {
    int i = 0;
    for (; i <= count - WIDTH; i += WIDTH) {
      scaleLanes1(row, at, share, early, late, i);
    }
    for (; i < count; i++) {
      row[at + i] *= early[i] * (1 - share) + late[i] * share;
    }
  }

  private static void scaleLanes1(double[] row, int at, double share, double[] early, double[] late, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double factor = (early[i + eachLane] * (1 - share)) + (late[i + eachLane] * share);
      row[at + i + eachLane] = row[at + i + eachLane] * factor;
    }
  }
}
