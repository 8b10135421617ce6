package io.github.cohtrack.internal.significance;

import static io.github.cohtrack.internal.significance.kernel.MomentKernels.GROUP;
import static io.github.cohtrack.internal.significance.kernel.MomentKernels.ROW;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.Engine;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.significance.kernel.MomentKernels;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * The sums over n of v(a,n)·conj(v(b,n+p)) by FFT correlation over p.
 *
 * <p>The series is cut into segments. Their cross-spectra add up, so a block needs just one
 * transform for a whole stretch of segments, and memory does not grow with the series. An instance
 * keeps its spectra for the next series, and serves one caller at a time.
 */
final class FftLagSums {
  private static final MomentKernels KERNELS = Kernels.of(MomentKernels.class);
  private static final int SEGMENTS_IN_STRETCH = 6;
  private static final int LEAST_POINTS = 64;

  /** The share of a stretch's time that its spectra take, for the progress listener. */
  private static final double SPECTRA_SHARE = 0.25;

  /** The spectrum of each lag's products in each segment, interleaved and divided by its length. */
  private double[][][] ofLag = {{}};

  /**
   * The spectra of each group of lags in each segment, with {@code reach} more values on each side.
   */
  private double[][][] ofGroup = {{}};

  /** The cheapest transform length of the form 2^k or 3·2^k. */
  static int points(LagLayout layout, int length) {
    int least = Math.max(LEAST_POINTS, Integer.highestOneBit(layout.lags()));
    int best = 4 * least;
    for (int points : new int[] {least, 3 * least / 2, 2 * least, 3 * least}) {
      if (points > layout.lags() && cost(layout, length, points) < cost(layout, length, best)) {
        best = points;
      }
    }
    return best;
  }

  /** The modelled time for one block, in the unit of {@link DirectLagSums#cost}. */
  static double cost(LagLayout layout, int length, int points) {
    double segments = Math.ceil((double) length / (points - 2 * layout.reach()));
    double transforms =
        Math.ceil(segments / SEGMENTS_IN_STRETCH)
            + 3 * segments * layout.groups() / layout.blocks();
    return points * (4.5 * Math.log(points) * transforms + 6 * segments);
  }

  void sum(LagProducts products, LagLayout layout, double[] out, Engine engine) {
    int length = products.length();
    FftPlan plan = engine.fft().plan(points(layout, length), GROUP);
    int hop = plan.length() - 2 * layout.reach();
    int segments = (length - 1) / hop + 1;
    for (int first = 0; first < segments; first += SEGMENTS_IN_STRETCH) {
      int count = Math.min(SEGMENTS_IN_STRETCH, segments - first);
      reserve(count, layout.groups(), plan.length());
      Engine stretch =
          Parallel.stage(engine, (double) first / segments, (double) (first + count) / segments);
      transform(
          products, layout, plan, first * hop, count, Parallel.stage(stretch, 0, SPECTRA_SHARE));
      correlate(layout, plan, count, out, first > 0, Parallel.stage(stretch, SPECTRA_SHARE, 1));
    }
  }

  private void reserve(int segments, int groups, int points) {
    boolean any = ofGroup[0].length > 0;
    int heldPoints = any ? (ofGroup[0][0].length - PAD) / ROW : 0;
    if (ofGroup.length < segments || ofGroup[0].length < groups || heldPoints < points) {
      ofLag = new double[segments][groups * GROUP][PAD + 2 * points];
      ofGroup = new double[segments][groups][PAD + points * ROW];
    }
  }

  private void transform(
      LagProducts products, LagLayout layout, FftPlan plan, int from, int segments, Engine engine) {
    int points = plan.length();
    int hop = points - 2 * layout.reach();
    Parallel.run(
        engine,
        segments * layout.groups(),
        () -> {
          double[] scratch = new double[plan.scratchLength()];
          return task -> {
            int segment = task / layout.groups();
            int group = task % layout.groups();
            int start = from + segment * hop;
            double[] rows = ofGroup[segment][group];
            products.fillGroup(layout.firstLag(group), start, hop, rows, points);
            plan.forward(rows, PAD, scratch);
            for (int lane = 0; lane < GROUP; lane++) {
              extract(rows, lane, points, ofLag[segment][group * GROUP + lane]);
            }
            products.fillGroup(
                layout.firstLag(group), start - layout.reach(), points, rows, points);
            plan.forward(rows, PAD, scratch);
          };
        });
  }

  private static void extract(double[] rows, int lane, int points, double[] one) {
    double scale = 1.0 / points;
    for (int k = 0; k < points; k++) {
      one[PAD + 2 * k] = scale * rows[PAD + k * ROW + lane];
      one[PAD + 2 * k + 1] = scale * rows[PAD + k * ROW + GROUP + lane];
    }
  }

  private void correlate(
      LagLayout layout, FftPlan plan, int segments, double[] out, boolean add, Engine engine) {
    Parallel.run(
        engine,
        layout.blocks(),
        () -> {
          double[] scratch = new double[plan.scratchLength()];
          double[] cross = Kernels.padded(plan.length() * ROW);
          return block -> {
            int group = layout.groupOfBlock(block);
            int a = layout.lagOfBlock(block);
            for (int segment = 0; segment < segments; segment++) {
              double[] one = ofLag[segment][a - layout.firstLag(0)];
              KERNELS.products(one, ofGroup[segment][group], plan.length(), cross, segment > 0);
            }
            // The lag belongs to the conjugated factor, so the forward transform takes the
            // inverse's place.
            plan.forward(cross, PAD, scratch);
            int at = layout.at(a, group, -layout.reach());
            if (add) {
              KERNELS.add(cross, PAD, layout.lags(), out, at);
            } else {
              System.arraycopy(cross, PAD, out, at, layout.lags() * ROW);
            }
          };
        });
  }
}
