package io.github.cohtrack.internal.significance.draws;

import static io.github.cohtrack.internal.significance.kernel.WindowKernels.GROUP;
import static io.github.cohtrack.internal.significance.kernel.WindowKernels.TOTALS;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Slides the window over every shift of a pair, one {@link ShiftPanel} of y after another. Beyond
 * the pair it holds only the windows' scales, however long the series are.
 */
final class ShiftSweep {
  private static final int MOST_TASKS = 128;

  /** Each task has totals of its own for every shift. This bounds their number. */
  private static final int MOST_TOTALS = 1 << 19;

  /** The pair, and perhaps the same pair without the values that are {@link #leftOut}. */
  private final List<ShiftNull> pairs;

  private final BitSet leftOut;
  private final ShiftPlan plan;
  private final int length;
  private final int window;
  private final int stride;
  private final int shifts;
  private final int groups;
  private final int windowsInBlock;
  private final PanelGrid grid;
  private final int tasks;
  private final List<Draws> draws = new ArrayList<>();
  private final List<Series> x = new ArrayList<>();
  private final double[] yScales;

  /** Indexed by pair, task, and then group. They are added up in a fixed order at the end. */
  private final double[][][] totals;

  ShiftSweep(List<ShiftNull> pairs, BitSet leftOut, ShiftPlan plan) {
    this.plan = plan;
    this.pairs = pairs;
    this.leftOut = leftOut;
    ShiftNull whole = pairs.get(0);
    length = whole.x.length();
    window = whole.windows.window;
    stride = plan.stride(length);
    shifts = length / stride;
    groups = (shifts - 1) / GROUP + 1;
    windowsInBlock = plan.windowsInBlock(whole.windows);
    grid = new PanelGrid(length + offsetOf(groups - 1), offsetOf(1), window);
    tasks = Math.max(1, Math.min(Math.min(grid.panels, MOST_TASKS), MOST_TOTALS / TOTALS / groups));
    totals = new double[pairs.size()][tasks][Math.multiplyExact(groups, TOTALS)];
    // Leaving values out changes no scale of a window that remains defined.
    WindowScales scales = new WindowScales();
    double[] xScales = scales.of(whole.x, window).scale();
    yScales = scales.of(whole.y, window).scale();
    for (ShiftNull pair : pairs) {
      x.add(new Series(pair.x.re, pair.x.im, xScales));
      draws.add(new Draws(pair.windows, shifts));
    }
  }

  /** The draws of each pair. */
  List<Draws> draw(Engine engine) {
    Parallel.run(engine, tasks, Worker::new);
    for (int pair = 0; pair < pairs.size(); pair++) {
      for (int shift = 0; shift < shifts; shift++) {
        WindowTotals sum = WindowTotals.NONE;
        for (double[] ofTask : totals[pair]) {
          sum = sum.plus(WindowTotals.ofLane(ofTask, shift / GROUP * TOTALS, shift % GROUP));
        }
        if (shift > 0) {
          draws.get(pair).rank(shift, sum, isFar(shift));
        } else if (windowsInBlock < window) {
          draws.get(pair).rankObserved(sum);
        }
      }
    }
    return draws;
  }

  private long offsetOf(int group) {
    return (long) group * GROUP * stride;
  }

  private boolean isFar(int shift) {
    return shift < shifts && plan.isFar(shift * stride, length);
  }

  private final class Worker implements IntConsumer {
    private final WindowSlider slider = new WindowSlider();
    private final WindowPool pool = new WindowPool(pairs.get(0).windows);
    private final ShiftPanel[] y = new ShiftPanel[pairs.size()];

    Worker() {
      slider.prepare(pairs.get(0).windows, windowsInBlock);
      // One more block leads in, and one more lets a block start anywhere in the panel.
      int rows = Math.toIntExact(grid.widest + 2L * window);
      for (int pair = 0; pair < y.length; pair++) {
        y[pair] = new ShiftPanel(pairs.get(pair), yScales, stride, rows);
      }
    }

    @Override
    public void accept(int task) {
      int last = (int) ((task + 1L) * grid.panels / tasks);
      for (int panel = (int) ((long) task * grid.panels / tasks); panel < last; panel++) {
        sweep(grid.start(panel), grid.end(panel), task);
      }
      draws.get(0).pool.drain(pool);
    }

    /** Takes each group's blocks of x that begin opposite these positions of y. */
    private void sweep(long start, long end, int task) {
      long panelStart = start - window;
      boolean panelDiffers = y.length > 1 && y[0].meets(panelStart, leftOut);
      for (int group = 0; group < groups; group++) {
        int from = blockFrom(start - offsetOf(group));
        int to = blockFrom(end - offsetOf(group));
        int lead = Math.max(0, from - window);
        int row = (int) (lead + offsetOf(group) - panelStart);
        for (int pair = 0; from < to && pair < y.length; pair++) {
          // Where the second pair does not differ, the first one's totals serve again.
          if (pair == 0 || panelDiffers || !leftOut.get(lead, to).isEmpty()) {
            y[pair].moveTo(panelStart);
            slider.slide(x.get(pair), lead, y[pair].lanes, row, to - lead, from > 0, group);
            slider.pool(pair == 0 ? farLanes(group) : 0, pool);
          }
          double[] sums = totals[pair][task];
          for (int i = 0; i < TOTALS; i++) {
            sums[group * TOTALS + i] += slider.totals[i];
          }
        }
      }
    }

    /** The start of the first block of x that begins at this position or later. */
    private int blockFrom(long position) {
      return (int) Math.max(0, Math.min(length, -Math.floorDiv(-position, window) * window));
    }

    private int farLanes(int group) {
      int lanes = 0;
      for (int lane = 0; lane < GROUP; lane++) {
        lanes |= isFar(group * GROUP + lane) ? 1 << lane : 0;
      }
      return lanes;
    }
  }
}
