package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.Grid.BLOCK;
import static io.github.cohtrack.internal.autotrack.Grid.KERNELS;
import static io.github.cohtrack.internal.autotrack.Grid.MATRIX;
import static io.github.cohtrack.internal.kernel.Kernels.PAD;

import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.kernel.Kernels;
import java.util.Arrays;

/** Smooths, scores and blends kernels on one grid: that of segments, or that of blocks. */
final class Stage {
  /** Keeps the bias correction finite. The referee gives such thin kernels no weight. */
  private static final double FEWEST_SEGMENTS = 1.5;

  /** A prediction is shrunk as if this many unrelated values had been seen too. */
  private static final double PRIOR = 3;

  /** The least error of a prediction, as a share of the power, so that its log is bounded. */
  private static final double ERROR_FLOOR = 0.025;

  /** The matrices to predict. */
  final Grid cells;

  /** The same, smoothed over frequency for the kernels that are run next. */
  final Grid smoothed;

  /** Free between kernels. */
  final Grid work;

  final Blend blend;
  private final Referee referee;
  private final double[] counts;
  private final int segmentsInRow;

  /**
   * @param counts the usable segments in each row
   */
  Stage(double[] counts, int segmentsInRow, int bins, Referee referee) {
    this.counts = counts;
    this.segmentsInRow = segmentsInRow;
    this.referee = referee;
    cells = new Grid(counts.length, MATRIX, bins);
    smoothed = new Grid(counts.length, MATRIX, bins);
    work = new Grid(counts.length, MATRIX, bins);
    blend = new Blend(counts.length, referee.errors.rows, bins);
  }

  /**
   * Adds one kernel to the blend.
   *
   * @param sd in segments
   * @param spans for each bin, the independent values that a row of {@link #smoothed} is worth
   */
  void run(double sd, Grid spans, boolean phaseFree) {
    Parallel.checkInterrupted();
    TimeKernel kernel = new TimeKernel(sd / segmentsInRow);
    double[] weights = kernel.weights(counts);
    double[] segments = kernel.effectiveCounts(counts, weights);
    double bins = spans.data[PAD + cells.bins / 2];
    double prior = PRIOR / bins;
    double[] others = Kernels.padded(cells.rowLength);
    Grid errors = referee.errors;
    referee.start();
    kernel.visitLeavingOut(
        smoothed,
        work,
        others,
        t -> {
          int at = cells.at(t);
          int block = errors.at(t * segmentsInRow / BLOCK);
          KERNELS.score(
              errors.data, block, others, cells.data, at, 1 + ERROR_FLOOR, prior, cells.width);
          double count = Math.max(FEWEST_SEGMENTS, segments[t]);
          double scale = 1 / Math.max(1, weights[t]);
          KERNELS.estimate(
              work.data, at, others, smoothed.data, at, count, spans.data, scale, cells.width);
        });
    double duration = kernel.span() * segmentsInRow;
    Grid logWeights =
        referee.logWeights(referee.headStart(duration, bins, phaseFree), fewest(segments, bins));
    blend.add(work, logSpans(duration, spans), logWeights);
  }

  /** For each block, the fewest independent values that any of its rows rests on. */
  private double[] fewest(double[] segments, double bins) {
    double[] fewest = new double[referee.errors.rows];
    Arrays.fill(fewest, Double.MAX_VALUE);
    for (int t = 0; t < segments.length; t++) {
      int block = t * segmentsInRow / BLOCK;
      fewest[block] = Math.min(fewest[block], segments[t] * bins);
    }
    return fewest;
  }

  private static Grid logSpans(double duration, Grid spans) {
    Grid logs = new Grid(1, 2, spans.bins);
    Arrays.fill(logs.data, duration);
    System.arraycopy(spans.data, PAD, logs.data, logs.at(0, 1), spans.width);
    Grid.ELEMENTARY.log(logs.data, PAD, logs.rowLength);
    return logs;
  }
}
