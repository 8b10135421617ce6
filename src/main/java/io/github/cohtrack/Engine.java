package io.github.cohtrack;

import static io.github.cohtrack.InvalidInputException.require;

import io.github.cohtrack.fft.FftBackend;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.DoubleConsumer;

/**
 * How an analysis runs: threads, FFT back end and progress listener. Immutable and thread-safe.
 *
 * <p>Results are identical for any number of threads, and agree to rounding between back ends.
 * Interrupting the calling thread ends an analysis with a {@link
 * java.util.concurrent.CancellationException}, and leaves the interrupt flag set.
 */
public final class Engine {
  /** These threads start on demand, end when idle, and never keep the JVM alive. */
  private static final Executor DAEMON_THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "cohtrack-worker");
            thread.setDaemon(true);
            return thread;
          });

  private final int threads;
  private final Executor executor;
  private final FftBackend fft;
  private final DoubleConsumer progress;

  private Engine(int threads, Executor executor, FftBackend fft, DoubleConsumer progress) {
    this.threads = threads;
    this.executor = executor;
    this.fft = fft;
    this.progress = progress;
  }

  /** One thread for each processor, the standard FFT back end, and no listener. */
  public static Engine standard() {
    return new Engine(
        Runtime.getRuntime().availableProcessors(),
        DAEMON_THREADS,
        FftBackend.standard(),
        done -> {});
  }

  /** A copy that uses at most this many threads, the calling one included. */
  public Engine withThreads(int threads) {
    require(threads >= 1, "The number of threads is %d. Give 1 or more.", threads);
    return new Engine(threads, executor, fft, progress);
  }

  /**
   * A copy that borrows its extra threads from this executor. The calling thread always works too,
   * so a busy executor slows an analysis but cannot block it.
   */
  public Engine withExecutor(Executor executor) {
    return new Engine(threads, executor, fft, progress);
  }

  /** A copy that uses this FFT back end. */
  public Engine withFft(FftBackend fft) {
    return new Engine(threads, executor, fft, progress);
  }

  /**
   * A copy that reports the share of an analysis that is done, rising from 0 to 1. The listener is
   * called on the thread that started the analysis.
   */
  public Engine withProgress(DoubleConsumer progress) {
    return new Engine(threads, executor, fft, progress);
  }

  /** The most threads that an analysis uses. */
  public int threads() {
    return threads;
  }

  /** Where threads beyond the calling one come from. */
  public Executor executor() {
    return executor;
  }

  /** The FFT back end. */
  public FftBackend fft() {
    return fft;
  }

  /** The progress listener. */
  public DoubleConsumer progress() {
    return progress;
  }
}
