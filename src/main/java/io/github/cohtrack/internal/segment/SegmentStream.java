package io.github.cohtrack.internal.segment;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

import io.github.cohtrack.SegmentEstimate;
import io.github.cohtrack.internal.Checks;
import java.util.List;
import java.util.function.Consumer;

/**
 * Cuts chunks of samples into segments, and drives a fixed-lag smoother. The filter's latest lag +
 * 1 states are kept in a ring of numbered slots. The stream itself is the estimate that the
 * listener sees, so nothing is allocated.
 */
public abstract class SegmentStream implements SegmentEstimate {
  private final Segments grid;
  private final int lag;
  private final Consumer<? super SegmentEstimate> listener;
  private final double[] pendingX;
  private final double[] pendingY;
  private int pending;
  private long filtered;
  private long current;
  private boolean open = true;

  /** Takes segments from {@link #checkedGrid}, whose count is the number of slots. */
  protected SegmentStream(Segments grid, Consumer<? super SegmentEstimate> listener) {
    this.grid = grid;
    lag = grid.count() - 1;
    this.listener = listener;
    pendingX = new double[grid.length()];
    pendingY = new double[grid.length()];
  }

  /** Checks a stream's settings, and returns its segments with one for each slot of the ring. */
  public static Segments checkedGrid(int length, double rate, int lag, boolean causal) {
    Checks.positive("The sampling rate", rate);
    Checks.atLeast("The lag", lag, 0);
    Checks.require(
        lag == 0 || !causal,
        "A lag of %d segments asks for smoothing, but the tracker is causal. Drop one of the two.",
        lag);
    Checks.allocatable("The smoother's memory", (lag + 1L) * length, 2, "Use a shorter lag.");
    return new Segments(length, lag + 1, rate, 0);
  }

  /** Turns up to LANES whole segments, from sample {@code start} on, into rows of measurements. */
  protected abstract void measure(double[] x, double[] y, int start, int count);

  /** Filters one of the rows just measured into a slot. */
  protected abstract void filter(int row, int slot);

  /** Makes a slot's filtered estimate the current one. */
  protected abstract void startFrom(int slot);

  /** Smooths the current estimate, that of slot {@code next}, one segment back to {@code slot}. */
  protected abstract void smoothBack(int slot, int next);

  /** Called once the current estimate is final, before the listener sees it. */
  protected void settle(int slot) {}

  /** Returns warnings about anything in the samples so far that can bias the estimates. */
  public abstract List<String> warnings();

  /** Takes in the next samples. A stream of one signal passes it as both x and y. */
  public final void push(double[] x, double[] y, int offset, int count) {
    if (offset < 0 || count < 0 || count > Math.min(x.length, y.length) - offset) {
      throw Checks.invalid(
          "%d samples from index %d do not lie within an array of %d. Correct the range.",
          count, offset, Math.min(x.length, y.length));
    }
    closeOrRefuse();
    int length = grid.length();
    for (int at = offset, end = offset + count; at < end; ) {
      if (pending == 0 && end - at >= length) {
        int whole = Math.min(LANES, (end - at) / length);
        take(x, y, at, whole);
        at += whole * length;
      } else {
        int part = Math.min(length - pending, end - at);
        System.arraycopy(x, at, pendingX, pending, part);
        System.arraycopy(y, at, pendingY, pending, part);
        at += part;
        pending += part;
        if (pending == length) {
          pending = 0;
          take(pendingX, pendingY, 0, 1);
        }
      }
    }
    open = true;
  }

  /** Delivers the segments that were waiting for later data. */
  public final void finish() {
    closeOrRefuse();
    for (long segment = Math.max(0, filtered - lag); segment < filtered; segment++) {
      deliver(segment);
    }
  }

  @Override
  public final long index() {
    return current;
  }

  @Override
  public final double time() {
    return grid.time(current);
  }

  protected final int currentSlot() {
    return slotOf(current);
  }

  /**
   * The stream is closed while a call runs, and reopened only if that succeeds. So after a
   * listener's exception, no later call can carry on from a half-read chunk.
   */
  private void closeOrRefuse() {
    if (!open) {
      throw new IllegalStateException(
          "The stream is finished, or its listener threw or called back into it. Start a new one.");
    }
    open = false;
  }

  private void take(double[] x, double[] y, int start, int count) {
    measure(x, y, start, count);
    for (int row = 0; row < count; row++) {
      filter(row, slotOf(filtered));
      filtered++;
      if (filtered > lag) {
        deliver(filtered - 1 - lag);
      }
    }
  }

  private void deliver(long segment) {
    startFrom(slotOf(filtered - 1));
    for (long later = filtered - 1; later > segment; later--) {
      smoothBack(slotOf(later - 1), slotOf(later));
    }
    current = segment;
    settle(slotOf(segment));
    listener.accept(this);
  }

  private int slotOf(long segment) {
    return (int) (segment % (lag + 1));
  }
}
