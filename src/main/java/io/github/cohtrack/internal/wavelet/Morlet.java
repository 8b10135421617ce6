package io.github.cohtrack.internal.wavelet;

/** The Morlet wavelet whose Gaussian envelope has a standard deviation of {@code f0} periods. */
public record Morlet(double f0) implements WaveletFamily {
  public static final double DEFAULT_F0 = 1;

  /** A Gaussian has fallen to 3e-9 at this many standard deviations. */
  private static final double NEGLIGIBLE = 6.25;

  /** The envelope beyond this holds 1e-15 of the energy. */
  private static final double REACH = 5.7;

  /** The envelope has fallen to a tenth here. */
  private static final double CONE = 2.146;

  /** The 99.9% point of the energy, which is narrower than the amplitude by a root of two. */
  private static final double NEARLY_ALL_ENERGY = 3.0902 / Math.sqrt(2);

  @Override
  public int size() {
    return 1;
  }

  @Override
  public void respond(double ratio, double[] responses) {
    double deviations = (ratio - 1) / bandwidth();
    responses[0] = 2 * Math.exp(-0.5 * deviations * deviations);
  }

  @Override
  public Extent extent() {
    return new Extent(
        Math.max(0, 1 - NEGLIGIBLE * bandwidth()),
        1 + NEGLIGIBLE * bandwidth(),
        1 + NEARLY_ALL_ENERGY * bandwidth(),
        REACH * f0,
        CONE * f0);
  }

  private double bandwidth() {
    return 1 / (2 * Math.PI * f0);
  }
}
