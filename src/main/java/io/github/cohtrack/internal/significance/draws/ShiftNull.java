package io.github.cohtrack.internal.significance.draws;

import static io.github.cohtrack.internal.significance.kernel.WindowKernels.GROUP;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.significance.Autocorrelation;
import io.github.cohtrack.internal.significance.CrossCorrelation;
import io.github.cohtrack.internal.significance.ScaledSeries;
import io.github.cohtrack.internal.significance.Windows;
import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;

/**
 * The null of circular shifts of y against x.
 *
 * <p>The part of y that wraps round is rotated so that its phase runs on. A jump there would lower
 * every shift's magnitude but that of the unshifted pair, and make steady rhythms look coupled.
 */
public final class ShiftNull {
  private final ScaledSeries x;
  private final ScaledSeries y;
  private final int length;
  private final int guard;

  /** The unit complex number by which the wrapped part of y is rotated. */
  private final double rotationRe;

  private final double rotationIm;

  private ShiftNull(ScaledSeries x, ScaledSeries y, int guard, Engine engine) {
    this.x = x;
    this.y = y;
    this.length = x.length();
    this.guard = guard;
    Autocorrelation m = Autocorrelation.of(y, 2, engine);
    double angle =
        Math.atan2(y.im[length - 1], y.re[length - 1])
            + Math.atan2(m.im[1], m.re[1])
            - Math.atan2(y.im[0], y.re[0]);
    rotationRe = Double.isNaN(angle) ? 1 : Math.cos(angle);
    rotationIm = Double.isNaN(angle) ? 0 : Math.sin(angle);
  }

  /**
   * Draws the shifts. Those within {@code guard} values of zero still carry any coupling, so they
   * are ranked, but left out of the null's moments and pooled windows.
   */
  public static Draws of(
      ScaledSeries x, ScaledSeries y, Windows windows, int mostShifts, int guard, Engine engine) {
    ShiftNull shifts = new ShiftNull(x, y, guard, engine);
    return windows.wholeRecord
        ? shifts.ofWholeRecord(windows, engine)
        : shifts.ofWindows(windows, mostShifts, engine);
  }

  private Draws ofWindows(Windows windows, int mostShifts, Engine engine) {
    int count = Math.min(length, mostShifts);
    int stride = (length - 1) / count + 1;
    // Rounding the stride up can halve the number of shifts. If too few would remain, round it
    // down.
    stride = length / stride < Draws.LEAST_RANKS ? length / count : stride;
    return ofWindows(windows, stride, length / stride, engine);
  }

  private Draws ofWindows(Windows windows, int stride, int count, Engine engine) {
    int groups = (count - 1) / GROUP + 1;
    WindowScales scales = new WindowScales();
    Series scaledX = scales.of(x, windows.window);
    InterleavedSeries shifted =
        shifted(scales.of(y, windows.window).scale(), stride, groups * GROUP);
    Draws draws = new Draws(windows, count);
    Parallel.run(
        engine,
        groups,
        () -> {
          WindowSlider slider = new WindowSlider();
          return group -> {
            int first = group * GROUP;
            int ranked = 0;
            int pooled = 0;
            for (int k = Math.max(1, first); k < Math.min(first + GROUP, count); k++) {
              ranked |= 1 << (k - first);
              pooled |= isFar(k * stride) ? 1 << (k - first) : 0;
            }
            slider.slide(scaledX, shifted, first, draws, first, ranked, pooled);
          };
        });
    return draws;
  }

  /**
   * Lays out y, followed by its rotated repetition, in {@code stride} rows: value n goes to row n
   * modulo stride. Neighbours in a row are then one shift apart, so a vector loads successive
   * shifts.
   */
  private InterleavedSeries shifted(double[] yScale, int stride, int count) {
    int columns = (length - 1) / stride + count;
    double[] re = new double[stride * columns];
    double[] im = new double[re.length];
    double[] scale = new double[re.length];
    int[] at = new int[length];
    for (int row = 0; row < stride; row++) {
      int i = row * columns;
      for (int n = row; n < 2 * length && i < (row + 1) * columns; n += stride, i++) {
        scale[i] = yScale[n < length ? n : n - length];
        if (n < length) {
          at[n] = i;
          re[i] = y.re[n];
          im[i] = y.im[n];
        } else {
          re[i] = y.re[n - length] * rotationRe - y.im[n - length] * rotationIm;
          im[i] = y.re[n - length] * rotationIm + y.im[n - length] * rotationRe;
        }
      }
    }
    return new InterleavedSeries(new Series(re, im, scale), at);
  }

  private Draws ofWholeRecord(Windows windows, Engine engine) {
    CrossCorrelation sums = new CrossCorrelation(x.zeroFilled(), y.zeroFilled(), engine);
    CrossCorrelation counts =
        x.hasGaps() || y.hasGaps()
            ? new CrossCorrelation(x.presence(), y.presence(), engine)
            : null;
    CrossCorrelation products = new CrossCorrelation(x.powers(), y.powers(), engine);
    Draws draws = new Draws(windows, length);
    for (int shift = 1; shift < length; shift++) {
      int wrapped = shift - length;
      double re = sums.re(shift) + sums.re(wrapped) * rotationRe + sums.im(wrapped) * rotationIm;
      double im = sums.im(shift) + sums.im(wrapped) * rotationRe - sums.re(wrapped) * rotationIm;
      double terms = counts == null ? length : Math.rint(counts.re(shift) + counts.re(wrapped));
      if (terms > 0) {
        // A sum of unrelated terms grows as the root of their number, and with gaps that number
        // differs from shift to shift.
        double square = (re * re + im * im) / (terms * windows.terms);
        draws.rankWhole(shift, square, (products.re(shift) + products.re(wrapped)) / terms);
        draws.addToMoments(shift, isFar(shift) ? square : Double.NaN);
      }
    }
    return draws;
  }

  private boolean isFar(int shift) {
    return Math.min(shift, length - shift) > guard;
  }
}
