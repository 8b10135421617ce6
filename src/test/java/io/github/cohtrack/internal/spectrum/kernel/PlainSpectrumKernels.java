package io.github.cohtrack.internal.spectrum.kernel;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainSpectrumKernels implements SpectrumKernels {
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
    for (int i = 0; i < count; i++) {
      double error = z[zAt + i] + offset[column + i] - x[before + i];
      double excess = Math.max(0, error * error - r[column + i] - p[before + i]);
      double noise = q[before + i] * alpha + excess * (1 - alpha);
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
    for (int i = 0; i < count; i++) {
      early[i] += row[at + i] * (1 - share);
      late[i] += row[at + i] * share;
    }
  }

  @Override
  public void scale(double[] row, int at, double share, double[] early, double[] late, int count) {
    for (int i = 0; i < count; i++) {
      row[at + i] *= early[i] * (1 - share) + late[i] * share;
    }
  }
}
