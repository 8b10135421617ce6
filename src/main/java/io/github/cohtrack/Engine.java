package io.github.cohtrack;

import static io.github.cohtrack.InvalidInputException.require;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.simd.WarmUp;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Says how an analysis runs: its threads, its FFT back end and its progress listener. An engine is
 * immutable and thread-safe.
 *
 * <p>Results are identical for any number of threads, and agree to rounding between back ends.
 * Interrupting the calling thread ends an analysis with a {@link
 * java.util.concurrent.CancellationException}, and leaves the interrupt flag set.
 */
public final class Engine {
  /** These threads start on demand, end when idle, and never keep the JVM alive. */
  private static final Executor DAEMON_THREADS = new Daemons();

  private static final DoubleConsumer NO_LISTENER = new NoListener();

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

  /**
   * Returns an engine with one thread for each processor, the standard FFT back end, and no
   * listener.
   */
  public static Engine standard() {
    return new Engine(
        Runtime.getRuntime().availableProcessors(),
        DAEMON_THREADS,
        FftBackend.standard(),
        NO_LISTENER);
  }

  /**
   * Repeats a call until it runs at full speed, which takes a few seconds. Use it before real-time
   * work, where no call may be slow. Other programs need not: they reach the same speed as they go.
   *
   * <p>Give it the analysis that you will run, with the same settings, on a few seconds of similar
   * signals. For a stream, let the call open a stream of its own. Meanwhile, analyses on other
   * threads may be slower. No result depends on it.
   *
   * @return whether the call reached full speed; if not, it gives up after about 30 seconds
   * @throws java.util.concurrent.CancellationException if this thread is interrupted
   */
  public static boolean warmUp(Runnable call) {
    return WarmUp.repeat(call);
  }

  /**
   * Returns a copy that uses at most this many threads, the calling one included.
   *
   * @throws InvalidInputException if the number is below 1
   */
  public Engine withThreads(int threads) {
    require(threads >= 1, "The number of threads is %d. Give 1 or more.", threads);
    return new Engine(threads, executor, fft, progress);
  }

  /**
   * Returns a copy that borrows its extra threads from this executor. The calling thread always
   * works too, so a busy executor slows an analysis but cannot block it.
   */
  public Engine withExecutor(Executor executor) {
    return new Engine(threads, executor, fft, progress);
  }

  /** Returns a copy that uses this FFT back end. */
  public Engine withFft(FftBackend fft) {
    return new Engine(threads, executor, fft, progress);
  }

  /**
   * Returns a copy that reports the share of an analysis that is done, rising from 0 to 1. The
   * listener is called on the thread that started the analysis.
   */
  public Engine withProgress(DoubleConsumer progress) {
    return new Engine(threads, executor, fft, progress);
  }

  /** Returns the largest number of threads that an analysis uses, the calling one included. */
  public int threads() {
    return threads;
  }

  /**
   * Returns the executor that lends all threads but the calling one. By default they are daemons.
   */
  public Executor executor() {
    return executor;
  }

  /** Returns the FFT back end, by default {@link FftBackend#standard()}. */
  public FftBackend fft() {
    return fft;
  }

  /** Returns the progress listener. The default one does nothing. */
  public DoubleConsumer progress() {
    return progress;
  }

  /** It makes its pool when it is first used, since loading that takes a fresh JVM milliseconds. */
  private static final class Daemons implements Executor, ThreadFactory {
    private @Nullable Executor pool;

    @Override
    public void execute(Runnable task) {
      pool().execute(task);
    }

    @Override
    public Thread newThread(Runnable task) {
      Thread thread = new Thread(task, "cohtrack-worker");
      thread.setDaemon(true);
      return thread;
    }

    private synchronized Executor pool() {
      if (pool == null) {
        pool = Executors.newCachedThreadPool(this);
      }
      return pool;
    }
  }

  /** A lambda would cost a first call more than this class does. */
  private static final class NoListener implements DoubleConsumer {
    @Override
    public void accept(double done) {}
  }
}
