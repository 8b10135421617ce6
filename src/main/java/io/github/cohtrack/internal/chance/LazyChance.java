package io.github.cohtrack.internal.chance;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chance levels that are found when first asked for, since they cost several times the analysis.
 *
 * <p>They may need the caller's own arrays, which are not copied and which the caller is free to
 * reuse by then. A fingerprint notices that, and the levels are then NaN. Thread-safe.
 */
public final class LazyChance {
  /** The fingerprint reads about this many samples of each array. */
  private static final int PROBES = 128;

  private final List<double[]> viewed;
  private final long fingerprint;
  private final int count;
  private final Supplier<double[]> source;
  private double @Nullable [] levels;

  /**
   * Defers {@code count} levels, which {@code source} will compute from the {@code viewed} arrays.
   */
  public LazyChance(int count, List<double[]> viewed, Supplier<double[]> source) {
    this.viewed = viewed;
    this.count = count;
    this.source = source;
    fingerprint = fingerprint();
  }

  /** A copy of the levels. */
  public synchronized double[] get() {
    if (isLost()) {
      double[] unknown = new double[count];
      Arrays.fill(unknown, Double.NaN);
      return unknown;
    }
    if (levels == null) {
      levels = source.get();
    }
    return levels.clone();
  }

  /** Returns the given warnings, and one more if the levels can no longer be found. */
  public synchronized List<String> addWarningTo(List<String> warnings) {
    String lost =
        "The chance level is NaN, because the signals' arrays were changed after the analysis. Ask"
            + " for it before you reuse them.";
    return isLost() ? Stream.concat(warnings.stream(), Stream.of(lost)).toList() : warnings;
  }

  private boolean isLost() {
    return levels == null && fingerprint() != fingerprint;
  }

  private long fingerprint() {
    long hash = 0;
    for (double[] samples : viewed) {
      for (int n = 0; n < samples.length; n += samples.length / PROBES + 1) {
        hash = 31 * Long.rotateLeft(hash, 7) + Double.doubleToRawLongBits(samples[n]);
      }
    }
    return hash;
  }
}
