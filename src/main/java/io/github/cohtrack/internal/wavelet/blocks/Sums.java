package io.github.cohtrack.internal.wavelet.blocks;

/** Two series of sums over the wavelets, which grow when they must. */
public final class Sums {
  /** Has |x|² as the real part, and |y|² as the imaginary part. */
  public double[] powers = {};

  /** Has x·conj(y). */
  public double[] cross = {};

  /** Makes room for this many points. What they held may be lost. */
  public void makeRoom(int points) {
    powers = Workspace.withRoom(powers, points);
    cross = Workspace.withRoom(cross, points);
  }
}
