package io.github.cohtrack.internal.summary;

import io.github.cohtrack.internal.Checks;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Figures for people to read. */
public final class Numbers {
  private static final int DIGITS = 3;

  private Numbers() {}

  /** Three significant digits, or all before the point, in any locale. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    boolean large = Math.abs(value) >= 100 && Math.abs(value) < 1e9;
    double rounded =
        large ? Math.rint(value) : new BigDecimal(value, new MathContext(DIGITS)).doubleValue();
    return Checks.format("%s", rounded);
  }

  /** Such as "8 to 13 Hz", or "10 Hz" if the ends are the same. */
  public static String hertz(double low, double high) {
    return low == high ? brief(low) + " Hz" : brief(low) + " to " + brief(high) + " Hz";
  }

  public static double meanOfDefined(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  /** The percentage of the defined values that exceed a level. It is NaN if the level is. */
  public static double percentAbove(double[] values, double level) {
    return Arrays.stream(values)
        .filter(value -> !Double.isNaN(value + level))
        .map(value -> value > level ? 100 : 0)
        .average()
        .orElse(Double.NaN);
  }
}
