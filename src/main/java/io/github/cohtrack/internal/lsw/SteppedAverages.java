package io.github.cohtrack.internal.lsw;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.LongMaps;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.filter.MovingMean;
import java.io.Reader;

/**
 * The moving averages of periodograms at samples step/2, step/2 + step and so on, in memory that
 * shrinks with the step.
 *
 * <p>Each level's mirrored record is cut into cells of one step, which start where its windows do.
 * A window is then some whole cells and the head of the next, so only those two sums of each cell
 * are kept. Nothing is subtracted, so a spike or a NaN touches only the windows that hold it.
 */
final class SteppedAverages {
  private static final int SPECTRA = 3;

  /** A task owns the cells that start in this many chunks, or steps if those are longer. */
  private static final int CHUNKS_IN_TASK = 8;

  private final Periodograms source;
  private final int[] halfWindows;
  private final int step;
  private final int times;

  /** Indexed by spectrum, level and cell. */
  private final double[][][] heads;

  private final double[][][] wholes;

  private SteppedAverages(Periodograms source, int[] halfWindows, int step) {
    this.source = source;
    this.halfWindows = halfWindows;
    this.step = step;
    times = LongMaps.timeCount(source.length, step);
    heads = new double[SPECTRA][source.levels][];
    wholes = new double[SPECTRA][source.levels][];
  }

  /** The averages, indexed by spectrum (x, y, cross), level and time. */
  static double[][][] of(Periodograms source, int[] halfWindows, int step, Engine engine) {
    SteppedAverages averages = new SteppedAverages(source, halfWindows, step);
    averages.sumCells(Parallel.stage(engine, 0, 0.9));
    Parallel.run(Parallel.stage(engine, 0.9, 1), SPECTRA * source.levels, () -> averages::average);
    return averages.heads;
  }

  private long window(int level) {
    return 2L * halfWindows[level] + 1;
  }

  private int cells(int level) {
    return Math.toIntExact(times + window(level) / step);
  }

  /** The position of a cell's first value. Those before 0 and past the end are mirrored. */
  private long start(int level, long cell) {
    return step / 2 - halfWindows[level] + cell * step;
  }

  /** The first cell that starts at this position or later; their number if there is none. */
  private int cellFrom(int level, long position) {
    return (int)
        Math.max(0, Math.min(cells(level), -Math.floorDiv(start(level, 0) - position, step)));
  }

  private void sumCells(Engine engine) {
    int widest = 0;
    for (int level = 0; level < source.levels; level++) {
      widest = halfWindows[level] > halfWindows[widest] ? level : widest;
      for (int spectrum = 0; spectrum < SPECTRA; spectrum++) {
        heads[spectrum][level] = new double[cells(level)];
        wholes[spectrum][level] = new double[cells(level)];
      }
    }
    long first = start(widest, 0);
    long end = start(widest, times - 1L) + window(widest);
    long size = (long) CHUNKS_IN_TASK * Math.max(source.chunk, step);
    Parallel.run(
        engine,
        (int) ((end - first - 1) / size + 1),
        () -> {
          Worker worker = new Worker();
          return task -> worker.sum(first + task * size, first + (task + 1) * size, end);
        });
  }

  /** Turns the heads of one series into its averages, and lets go of its whole cells. */
  private void average(int series) {
    int spectrum = series % SPECTRA;
    int level = series / SPECTRA;
    int whole = (int) (window(level) / step);
    double[] means = new double[times];
    if (whole > 0) {
      new MovingMean().apply(wholes[spectrum][level], 0, whole, means);
    }
    double[] head = heads[spectrum][level];
    double scale = 1.0 / window(level);
    for (int t = 0; t < times; t++) {
      means[t] = (means[t] * whole + head[t + whole]) * scale;
    }
    heads[spectrum][level] = means;
    wholes[spectrum][level] = means;
  }

  private final class Worker {
    private final Periodograms.Reader reader = source.new Reader();
    private final double[][][] values = new double[SPECTRA][source.levels][source.chunk];

    /**
     * Sums the cells that start from {@code from} up to {@code to}. No window reaches {@code end}.
     */
    void sum(long from, long to, long end) {
      int last = source.length - 1;
      long stop = Math.min(end, to + step - 1);
      for (long at = from, next; at < stop; at = next) {
        Parallel.checkInterrupted();
        // A stretch ends at a mirror, so that it is one run of samples, forwards or backwards.
        next =
            Math.min(Math.min(stop, at + source.chunk), at < 0 ? 0 : at <= last ? last + 1L : stop);
        boolean mirrored = at < 0 || at > last;
        long sample = at < 0 ? 1 - next : at > last ? 2L * last + 1 - next : at;
        reader.read((int) sample, (int) (next - at), values, 0);
        for (int level = 0; level < source.levels; level++) {
          int firstCell = Math.max(cellFrom(level, from), cellFrom(level, at - step + 1));
          int endCell = cellFrom(level, Math.min(to, next));
          for (int spectrum = 0; spectrum < SPECTRA; spectrum++) {
            if (mirrored) {
              reverse(values[spectrum][level], (int) (next - at));
            }
            addToCells(spectrum, level, firstCell, endCell, at, (int) (next - at));
          }
        }
      }
    }

    private void addToCells(
        int spectrum, int level, int firstCell, int endCell, long at, int count) {
      double[] stretch = values[spectrum][level];
      long headLength = window(level) % step;
      for (int cell = firstCell; cell < endCell; cell++) {
        long start = start(level, cell) - at;
        int middle = (int) Math.max(0, Math.min(count, start + headLength));
        double head = total(stretch, (int) Math.max(0, start), middle);
        heads[spectrum][level][cell] += head;
        wholes[spectrum][level][cell] +=
            head + total(stretch, middle, (int) Math.min(count, start + step));
      }
    }
  }

  private static double total(double[] values, int from, int to) {
    double sum = 0;
    for (int n = from; n < to; n++) {
      sum += values[n];
    }
    return sum;
  }

  private static void reverse(double[] values, int count) {
    for (int i = 0, j = count - 1; i < j; i++, j--) {
      double first = values[i];
      values[i] = values[j];
      values[j] = first;
    }
  }
}
