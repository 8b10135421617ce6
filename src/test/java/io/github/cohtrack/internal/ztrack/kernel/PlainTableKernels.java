package io.github.cohtrack.internal.ztrack.kernel;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainTableKernels implements TableKernels {
  @Override
  public void lookUp(
      double[] pieces,
      double origin,
      double scale,
      double[] row,
      int at,
      double[] out,
      int outAt,
      int count) {
    for (int i = 0; i < count; i++) {
      out[outAt + i] = TableKernels.lookUpOne(pieces, origin, scale, row[at + i]);
    }
  }

  @Override
  public void saturate(
      double[] p, double[] q, double origin, double reach, double[] values, int at, int count) {
    for (int i = at; i < at + count; i++) {
      double s = Math.min(Math.max(values[i] - origin, 0), reach);
      double top = 0;
      double bottom = 0;
      for (int k = 0; k <= DEGREE; k++) {
        top += p[k] * Math.pow(s, k);
        bottom += q[k] * Math.pow(s, k);
      }
      values[i] = 1 - Math.pow(top / bottom, 16);
    }
  }
}
