package io.github.cohtrack.internal.ztrack.kernel;

/** Also serves single look-ups, which no vector would speed up. */
public final class ScalarTableKernels implements TableKernels {
  /** Adding this rounds to an integer held in the low bits, faster than a cast and its way back. */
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
    // max(piece, 0) with no branch: near zero coherence its sign is a coin toss.
    int i = 4 * (piece > last ? last : piece & ~(piece >> 31));
    return (pieces[i + 3] * u + pieces[i + 2]) * (u * u) + (pieces[i + 1] * u + pieces[i]);
  }
}
