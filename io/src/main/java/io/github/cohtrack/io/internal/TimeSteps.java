package io.github.cohtrack.io.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Fits evenly spaced samples to a column of times that may be rounded, jittery or broken by gaps.
 * All lengths are in the column's own unit.
 */
public final class TimeSteps {
  private static final int SAMPLED_STEPS = 10_000;
  private static final int CATCH_UP_ROWS = 100;

  /** With more gaps than this share of the rows, the times are better called uneven. */
  private static final double MOST_GAPS = 0.25;

  private final double[] times;
  private final int rows;

  /** The rows that do not follow on from the one before. */
  private final BitSet breaks = new BitSet();

  private double step;
  private double largestDeviation;
  private double longestRun;
  private double tolerance;
  private int firstBackwards = -1;

  /** Fits the first {@code rows} times, at least 2. Time may start again at a block's first row. */
  public TimeSteps(double[] times, int rows, BitSet blockStarts) {
    this.times = times;
    this.rows = rows;
    double[] steps = sortedSteps();
    double median = steps[(steps.length - 1) / 2];
    double shortest = steps[steps.length / 1000];
    double[] positive = Arrays.stream(steps).filter(d -> d > 0).toArray();
    double widest =
        Math.max(
            steps[(int) (0.99 * (steps.length - 1))],
            positive.length == 0 ? 0 : positive[(positive.length - 1) / 2]);
    double mean = Arrays.stream(steps).filter(d -> d <= widest).average().orElse(0);
    if (shortest <= 0.4 * median || median <= 0 || mean > 3 * median) {
      // The stamps repeat or come in bursts, so only a step far beyond the widest usual one is a
      // gap.
      fit(2.5 * widest, 3 * widest, blockStarts);
      return;
    }
    double gap = median + Math.max(0.5 * median, 1.5 * (median - shortest));
    // Rounding can double a step without a gap: 800 Hz in whole milliseconds steps by 1, 1, 1, 2.
    // So first try a fit that allows double steps, and keep it if the times stay on its line.
    fit(2.5 * median, median, blockStarts);
    boolean rounded = largestDeviation <= 0.55 * median && (step / median - 1) * rows > 4;
    if (!rounded) {
      fit(gap, 1.5 * median, blockStarts);
    }
  }

  private double[] sortedSteps() {
    int count = Math.min(rows - 1, SAMPLED_STEPS);
    double[] steps = new double[count];
    for (int i = 0; i < count; i++) {
      // A fixed stride could lock on to a pattern of rounding; a large prime does not.
      int row = count == rows - 1 ? i : (int) (i * 2_654_435_761L % (rows - 1));
      steps[i] = times[row + 1] - times[row];
    }
    Arrays.sort(steps);
    return steps;
  }

  /** Breaks the times into runs at steps above {@code gap}, and fits the runs. */
  private void fit(double gap, double allowedDeviation, BitSet blockStarts) {
    breaks.clear();
    firstBackwards = -1;
    for (int row = 1; row < rows; row++) {
      double difference = times[row] - times[row - 1];
      if (difference > gap || (difference <= 0 && blockStarts.get(row))) {
        breaks.set(row);
      } else if (difference < -gap && firstBackwards < 0) {
        firstBackwards = row;
      }
    }
    fitRuns();
    int jumps = breaks.cardinality();
    for (int row = breaks.nextSetBit(0); row >= 0; row = breaks.nextSetBit(row + 1)) {
      if (!blockStarts.get(row) && isLateStamp(row)) {
        breaks.clear(row);
        allowedDeviation = Math.max(allowedDeviation, times[row] - times[row - 1]);
      }
    }
    if (breaks.cardinality() < jumps) {
      fitRuns();
    }
    // Two clocks drift apart by up to about 100 parts in a million.
    tolerance = allowedDeviation + 1e-4 * longestRun;
  }

  /**
   * Whether the jump at a row is only a late stamp. After a real gap the times stay late, but after
   * a stall of the recording computer they crowd together and catch up.
   */
  private boolean isLateStamp(int row) {
    double jump = times[row] - times[row - 1] - step;
    for (int next = row + 1; next < Math.min(rows, row + CATCH_UP_ROWS); next++) {
      if (times[next] < times[row - 1]) {
        return false;
      }
      if (times[next] - times[row - 1] - (next - row + 1) * step < jump / 4) {
        return true;
      }
    }
    return false;
  }

  /**
   * Fits lines to the runs between gaps by least squares, with one slope for all and an intercept
   * for each.
   */
  private void fitRuns() {
    double products = 0;
    double squares = 0;
    longestRun = 0;
    for (int from = 0, to; from < rows; from = to) {
      to = endOfRun(from);
      double middle = (from + (to - 1.0)) / 2;
      for (int row = from; row < to; row++) {
        products += (row - middle) * (times[row] - times[from]);
        squares += (row - middle) * (row - middle);
      }
      longestRun = Math.max(longestRun, times[to - 1] - times[from]);
    }
    step = products / squares;
    largestDeviation = 0;
    for (int from = 0, to; from < rows; from = to) {
      to = endOfRun(from);
      double low = 0;
      double high = 0;
      for (int row = from; row < to; row++) {
        double residual = times[row] - times[from] - (row - from) * step;
        low = Math.min(low, residual);
        high = Math.max(high, residual);
      }
      largestDeviation = Math.max(largestDeviation, (high - low) / 2);
    }
  }

  private int endOfRun(int from) {
    int next = breaks.nextSetBit(from + 1);
    return next < 0 ? rows : next;
  }

  /** Whether the rows can be taken as evenly spaced, apart from gaps. */
  public boolean even() {
    double samples = Math.abs(times[rows - 1] - times[0]) / step;
    // Many short runs with nearly all missing between are packets, each stamped on arrival.
    boolean packets = breaks.cardinality() >= 10 && samples > 20.0 * rows;
    return step > 0
        && !packets
        && Double.isFinite(step)
        && firstBackwards < 0
        && largestDeviation <= tolerance
        && breaks.cardinality() <= Math.max(1, MOST_GAPS * rows)
        && samples < 1e15;
  }

  public double step() {
    return step;
  }

  /** How far the times lie from even spacing, at most. */
  public double largestDeviation() {
    return largestDeviation;
  }

  /** The relative error that the step may have. */
  double uncertainty() {
    return 2 * largestDeviation / longestRun + 1e-10;
  }

  /** The first row at which time runs backwards, or -1. */
  int firstBackwards() {
    return firstBackwards;
  }

  /**
   * The timeline with these gaps. Blocks whose time starts again are set one missing sample apart.
   */
  Timeline timeline(double rate, double start) {
    Timeline timeline = new Timeline(rate, start, rows);
    for (int row = breaks.nextSetBit(0); row >= 0; row = breaks.nextSetBit(row + 1)) {
      double steps = Math.min(1e12, Math.rint((times[row] - times[row - 1]) / step));
      timeline.resume(row, timeline.sampleOf(row - 1) + Math.max(2, (long) steps));
    }
    return timeline;
  }
}
