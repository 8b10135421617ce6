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
}
