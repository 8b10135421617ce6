package io.github.cohtrack.plot.internal;

import io.github.cohtrack.internal.Checks;
import org.jfree.chart.axis.ValueAxis;

/**
 * The label and range of an axis, before it is drawn. It is empty while {@code low > high}.
 *
 * @param fixed whether the caller chose the range, so that data does not widen it
 */
record Scale(String label, boolean log, double low, double high, boolean fixed) {
  private static final double MARGIN = 0.04;

  static Scale of(String label) {
    return new Scale(label, false, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);
  }

  Scale logarithmic() {
    requirePositiveIfLog(true, fixed ? low : 1);
    return new Scale(label, true, low, high, fixed);
  }

  Scale fixedTo(double from, double to) {
    Checks.require(
        from < to && Double.isFinite(to - from),
        "The range of '%s' is %s to %s. Give finite numbers, the smaller first.",
        label,
        from,
        to);
    requirePositiveIfLog(log, from);
    return new Scale(label, log, from, to, true);
  }

  private void requirePositiveIfLog(boolean isLog, double from) {
    Checks.require(
        !isLog || from > 0,
        "The logarithmic range of '%s' starts at %s. Start it above 0.",
        label,
        from);
  }

  boolean canShow(double value) {
    return Double.isFinite(value) && (!log || value > 0);
  }

  /** A copy that also covers those of the values that it can show. */
  Scale covering(double... values) {
    if (fixed) {
      return this;
    }
    double from = low;
    double to = high;
    for (double value : values) {
      if ((value < from || value > to) && canShow(value)) {
        from = Math.min(from, value);
        to = Math.max(to, value);
      }
    }
    return new Scale(label, log, from, to, false);
  }

  /** A copy with a small margin at both ends. */
  Scale padded() {
    if (fixed || !(low < high)) {
      return this;
    }
    double margin = MARGIN * (toLinear(high) - toLinear(low));
    return covering(fromLinear(toLinear(low) - margin), fromLinear(toLinear(high) + margin));
  }

  /** A copy whose range has a width, even if it has seen no value or only one. */
  Scale drawable() {
    if (low > high) {
      return covering(log ? 1 : 0, log ? 10 : 1);
    }
    if (high - low > 1e-10 * Math.max(Math.abs(low), Math.abs(high))) {
      return this;
    }
    double half = low == 0 ? 1 : Math.abs(low) / 10;
    return new Scale(label, log, low - half, high + half, fixed);
  }

  /**
   * Maps a value to the coordinate in which this axis is evenly spaced, which may be its logarithm.
   */
  double toLinear(double value) {
    return log ? Math.log(value) : value;
  }

  private double fromLinear(double linear) {
    return log ? Math.exp(linear) : linear;
  }

  ValueAxis toAxis() {
    Scale shown = drawable();
    ValueAxis axis = log ? new PlainLogAxis(label) : new LinearAxis(label);
    axis.setRange(shown.low, shown.high);
    return Style.apply(axis);
  }
}
