package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.internal.Checks;
import org.jspecify.annotations.Nullable;

/** Consecutive orders of generalised Morse wavelets. Thread-safe. */
public final class Morse implements WaveletFamily {
  public static final int MOST_ORDERS = 64;

  // The family that Halliday et al. (2018) use for multiwavelet coherence.
  public static final int DEFAULT_WAVELETS = 10;
  public static final double DEFAULT_BETA = 9;
  public static final double DEFAULT_GAMMA = 3;

  private final MorseFunctions functions;
  private final int firstOrder;
  private final int size;

  /** The argument w of the Morse functions that corresponds to the row's frequency. */
  private final double anchor;

  private final double gain;
  private volatile @Nullable Extent extent;

  private Morse(MorseFunctions functions, int firstOrder, int size, double anchor, double gain) {
    this.functions = functions;
    this.firstOrder = firstOrder;
    this.size = size;
    this.anchor = anchor;
    this.gain = gain;
  }

  /**
   * A single order, scaled so that order 0 would peak at the row's frequency with a response of 2.
   */
  public static Morse ofOrder(double beta, double gamma, int order) {
    MorseFunctions lowest = functions(beta, gamma, 1);
    double[] atPeak = new double[1];
    lowest.evaluate(lowest.peak(), 1, 0, atPeak);
    return new Morse(functions(beta, gamma, order + 1), order, 1, lowest.peak(), 2 / atPeak[0]);
  }

  /**
   * The first orders, with their energy's centroid at the row's frequency. Their squared responses
   * sum to a function of the ratio whose integral is 1.
   */
  public static Morse ofFirstOrders(double beta, double gamma, int count) {
    MorseFunctions functions = functions(beta, gamma, count);
    double centroid = functions.centroid();
    return new Morse(functions, 0, count, centroid, Math.sqrt(centroid / (2 * Math.PI * count)));
  }

  private static MorseFunctions functions(double beta, double gamma, int count) {
    return new MorseFunctions(
        Checks.between("Beta", beta, 1, 200), Checks.between("Gamma", gamma, 1, 10), count);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void respond(double ratio, double[] responses) {
    functions.evaluate(ratio * anchor, gain, firstOrder, responses);
  }

  @Override
  public Extent extent() {
    Extent known = extent;
    if (known == null) {
      known = MeasuredExtent.of(this, functions.ceiling() / anchor);
      extent = known;
    }
    return known;
  }
}
