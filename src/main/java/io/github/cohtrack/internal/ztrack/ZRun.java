package io.github.cohtrack.internal.ztrack;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Lazy;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.segment.SegmentSource;
import io.github.cohtrack.internal.segment.Segments;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The z-tracker over one whole record.
 *
 * <p>The two recursions are serial, so they run inside the parallel stages: whichever thread is
 * free moves them on, while the others transform segments or map z to coherence.
 */
public final class ZRun {
  /** The transforms take this share of the reported progress. */
  private static final double TRANSFORM_SHARE = 0.8;

  private static final int CELLS_AT_ONCE = 1024;

  private final ZModel model;
  private final Segments segments;
  private final int bins;

  /**
   * The single-segment z. Each task has its own array, so that its thread clears the memory and
   * then writes it while it is in cache.
   */
  private final Lazy<double[][]> z;

  private final double[] variance;

  /**
   * The first thread to need the filter makes it, so that clearing its memory holds up no other.
   */
  private final Lazy<ZFilter> filter;

  private final ReentrantLock recursion = new ReentrantLock();

  /** A copy of the earliest smoothed row, since the original is about to become coherence. */
  private final double[] carriedRow;

  /** The forward pass has done this many tasks. */
  private int filtered;

  /** The backward pass has reached this segment. */
  private int smoothed;

  private ZRun(ZModel model, Segments segments, Supplier<double[][]> z) {
    this.model = model;
    this.segments = segments;
    this.z = new Lazy<>(z);
    bins = segments.innerBins();
    variance = new double[segments.count()];
    filter = new Lazy<>(() -> new ZFilter(model, segments));
    carriedRow = new double[bins];
    smoothed = segments.count();
  }

  /** Refuses settings that do not suit the record, and maps that do not fit the heap. */
  public static void checkFits(ZModel model, Segments segments) {
    model.settings().residualBand(segments);
    Checks.allocatable(
        "The coherence map",
        (long) segments.count() * segments.innerBins(),
        2,
        "Analyse a shorter stretch, or stream it.");
  }

  public static ZRun of(
      ZModel model, Segments segments, SegmentSource x, SegmentSource y, Engine engine) {
    checkFits(model, segments);
    double[][] z = new double[segments.tasks()][];
    ZRun run = new ZRun(model, segments, () -> z);
    AtomicIntegerArray ready = new AtomicIntegerArray(segments.tasks() + 1);
    Parallel.run(
        Parallel.stage(engine, 0, TRANSFORM_SHARE),
        segments.tasks(),
        () -> {
          SingleSegmentZ worker = new SingleSegmentZ(model, segments, engine.fft());
          return task -> {
            int first = segments.firstOfTask(task);
            int count = segments.firstOfTask(task + 1) - first;
            z[task] = new double[count * run.bins];
            worker.fromSamples(x, y, first, count, z[task]);
            ready.set(task, 1);
            run.filterWhatIsReady(ready);
          };
        });
    run.filterWhatIsReady(ready);
    run.finish(0, new Band(0, run.bins), Parallel.stage(engine, TRANSFORM_SHARE, 1));
    return run;
  }

  /**
   * Runs without storing the single-segment z, which the caller can compute again from its spectra.
   * *
   *
   * @param forwardPass steps the filter through every segment
   * @param mapped the frequencies that the caller will read; the others are left as z
   */
  static ZRun ofForwardPass(
      ZModel model,
      Segments segments,
      Consumer<ZFilter> forwardPass,
      Supplier<double[][]> z,
      Band mapped,
      Engine engine) {
    ZRun run = new ZRun(model, segments, z);
    forwardPass.accept(run.filter.get());
    run.finish(0, mapped, engine);
    return run;
  }

  private void filterWhatIsReady(AtomicIntegerArray ready) {
    if (recursion.tryLock()) {
      try {
        while (ready.get(filtered) == 1) {
          filterNextTask();
        }
      } finally {
        recursion.unlock();
      }
    }
  }

  private void filterNextTask() {
    ZFilter forward = filter.get();
    double[] input = z.get()[filtered];
    int first = segments.firstOfTask(filtered);
    int end = segments.firstOfTask(filtered + 1);
    for (int l = first; l < end; l++) {
      forward.step(input, (l - first) * bins, l);
    }
    filtered++;
  }

  private void finish(double deviations, Band mapped, Engine engine) {
    int tasks = segments.tasks();
    ZFilter done = filter.get();
    System.arraycopy(done.variance, 0, variance, 0, variance.length);
    Parallel.run(
        engine,
        tasks,
        () ->
            task -> {
              int first = segments.firstOfTask(tasks - 1 - task);
              int end = segments.firstOfTask(tasks - task);
              if (!model.settings().causal) {
                smoothBackTo(first, done);
              }
              toCoherence(done, first, end, mapped, deviations);
            });
    for (int l = 0; l < variance.length; l++) {
      if (done.isGap(l)) {
        variance[l] = Double.NaN;
      }
    }
  }

  private void toCoherence(ZFilter done, int first, int end, Band mapped, double deviations) {
    // One row is too short for the table's vector loop, so neighbouring rows go through it
    // together where they need no shift.
    int most = deviations == 0 && mapped.count() == bins ? Math.max(1, CELLS_AT_ONCE / bins) : 1;
    int l = first;
    while (l < end) {
      int rows = 1;
      while (rows < most && l + rows < end && done.isGap(l + rows) == done.isGap(l)) {
        rows++;
      }
      double p = done.isGap(l) ? Double.NaN : variance[l];
      int at = l * bins + mapped.from();
      model.toCoherence(done.state, at, rows * mapped.count(), p, deviations, done.state, at);
      l += rows;
    }
  }

  /**
   * Carries the backward pass on to the segment {@code first}, unless another thread has already.
   */
  private void smoothBackTo(int first, ZFilter done) {
    // The lock's holder leaves within microseconds, far sooner than a parked thread would wake.
    for (int spins = 0; recursion.isLocked() && spins < 2000; spins++) {
      Thread.onSpinWait();
    }
    recursion.lock();
    try {
      if (first >= smoothed) {
        return;
      }
      for (int l = Math.min(smoothed - 1, segments.count() - 2); l >= first; l--) {
        boolean carried = l + 1 == smoothed;
        variance[l] =
            done.smooth(
                l,
                l + 1,
                carried ? carriedRow : done.state,
                carried ? 0 : (l + 1) * bins,
                variance[l + 1],
                done.state,
                l * bins);
      }
      System.arraycopy(done.state, first * bins, carriedRow, 0, bins);
      smoothed = first;
    } finally {
      recursion.unlock();
    }
  }

  public ZModel model() {
    return model;
  }

  public Segments segments() {
    return segments;
  }

  public double[] coherence() {
    return filter.get().state;
  }

  /**
   * Returns the map that lies this many standard deviations from the estimate. It runs the filter
   * again, which costs less than keeping its state for every result.
   */
  public double[] limit(double deviations) {
    ZRun again = new ZRun(model, segments, z::get);
    while (again.filtered < segments.tasks()) {
      again.filterNextTask();
    }
    again.finish(deviations, new Band(0, bins), Engine.standard().withThreads(1));
    return again.coherence();
  }

  public double[] singleSegmentZ() {
    double[][] parts = z.get();
    double[] whole = new double[segments.count() * bins];
    for (int task = 0; task < parts.length; task++) {
      System.arraycopy(
          parts[task], 0, whole, segments.firstOfTask(task) * bins, parts[task].length);
    }
    return whole;
  }

  public double[] variance() {
    return variance;
  }

  public double[] measurementNoise() {
    return filter.get().measurementNoise;
  }

  public double[] processNoise() {
    return filter.get().processNoise;
  }

  public double[] gain() {
    return filter.get().gain;
  }
}
