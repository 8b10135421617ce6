package io.github.cohtrack.internal.ztrack.kernel;

/** The scalar twin. It also serves single look-ups, which no vector would speed up. */
public final class ScalarTableKernels implements TableKernels {
  /**
   * Adding this rounds a double to an integer and leaves that in the low bits, which is faster than
   * casting to int and back.
   */
  static final double SHIFTER = 0x1.8p52;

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
      out[outAt + i] = lookUpOne(pieces, origin, scale, row[at + i]);
    }
  }

  public static double lookUpOne(double[] pieces, double origin, double scale, double value) {
    double position = (value - origin) * scale + 0.5;
    double shifted = position + SHIFTER;
    double u = position - (shifted - SHIFTER);
    int piece = (int) Double.doubleToRawLongBits(shifted);
    int last = pieces.length / 4 - 1;
    // This takes max(piece, 0) without a branch, which the CPU could not predict near zero
    // coherence.
    int i = 4 * (piece > last ? last : piece & ~(piece >> 31));
    return (pieces[i + 3] * u + pieces[i + 2]) * (u * u) + (pieces[i + 1] * u + pieces[i]);
  }
}
