package io.github.cohtrack.fftw;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.fftw.internal.FftwLibrary;
import io.github.cohtrack.fftw.internal.Loader;
import io.github.cohtrack.fftw.internal.NativePlan;
import io.github.cohtrack.fftw.internal.PlanCache;
import io.github.cohtrack.fftw.internal.WisdomFiles;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Fourier transforms by FFTW (Frigo and Johnson 2005), opened by {@link FftwSettings#open()}. The
 * back end is thread-safe.
 *
 * <p>It holds native memory for a bounded number of plans until it is closed. {@code
 * FftBackend.named("fftw")} gives a shared back end instead, which needs no closing.
 */
public final class FftwBackend implements FftBackend, AutoCloseable {
  private static final int MOST_PLANS = 128;
  private static final long MOST_POINTS = 1 << 24;

  private final FftwSettings settings;
  private final FftwLibrary library;
  private final PlanCache plans;

  FftwBackend(FftwSettings settings) {
    this.settings = settings;
    library = Loader.load(settings.library);
    plans = new PlanCache(this::makePlan, MOST_PLANS, MOST_POINTS);
    Path wisdom = settings.wisdomFile;
    if (wisdom != null && Files.exists(wisdom)) {
      WisdomFiles.load(library, wisdom);
    }
    // A file that cannot be written should show before any time is spent on planning.
    saveWisdomIfMeasuring();
  }

  /** Returns {@code fftw}. */
  @Override
  public String name() {
    return "fftw";
  }

  /**
   * Returns the loaded library's version and instruction sets, such as {@code
   * fftw-3.3.10-sse2-avx}.
   */
  public String version() {
    return library.version();
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException after {@link #close}, as do the plan's transforms
   */
  @Override
  public FftPlan plan(int length, int batch) {
    return plans.plan(length, batch);
  }

  /**
   * Adds a file's wisdom (FFTW's record of the plans that it has timed) to FFTW's own, which is one
   * store for the whole process. Plans made from now on follow it, unless they ask for more effort
   * than it was made with.
   *
   * @throws io.github.cohtrack.InvalidInputException if the file cannot be read, or is not wisdom
   *     from this build of FFTW
   */
  public void loadWisdom(Path file) {
    plans.requireOpen();
    WisdomFiles.load(library, file);
  }

  /**
   * Replaces a file by all of FFTW's wisdom. A reader sees the old file or the new, never a part.
   *
   * @throws io.github.cohtrack.InvalidInputException if the file cannot be written
   */
  public void saveWisdom(Path file) {
    plans.requireOpen();
    WisdomFiles.save(library, file);
  }

  /**
   * Frees all plans and buffers. A transform that is under way finishes, and then frees its own.
   * Closing again does nothing.
   */
  @Override
  public void close() {
    plans.close();
  }

  private NativePlan makePlan(int length, int batch) {
    NativePlan plan =
        library.plan(length, batch, settings.effort, FftwSettings.seconds(settings.timeLimit));
    try {
      saveWisdomIfMeasuring();
    } catch (RuntimeException e) {
      plan.close();
      throw e;
    }
    return plan;
  }

  private void saveWisdomIfMeasuring() {
    if (settings.wisdomFile != null && settings.effort != FftwSettings.Effort.ESTIMATE) {
      WisdomFiles.save(library, settings.wisdomFile);
    }
  }
}
