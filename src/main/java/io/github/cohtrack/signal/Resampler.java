package io.github.cohtrack.signal;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.filter.Gaps;
import io.github.cohtrack.internal.filter.Kaiser;
import io.github.cohtrack.internal.simd.FirKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * Changes a signal's rate to any other, with no delay and no aliasing. Immutable and thread-safe.
 *
 * <p>The filter is a Kaiser-windowed sinc. Up to 90% of the lower of the two Nyquist frequencies
 * its gain is 1, and from 100% on it is 0, both within 3e-5. A constant passes exactly. It reaches
 * 65 samples of the lower rate to each side, and the record is mirrored at its ends.
 *
 * <p>Missing samples (NaN or infinite) are bridged by a line for the filter's sake. An output
 * sample is NaN if a missing one is nearer than one sample of the lower rate.
 */
public final class Resampler {
  private static final FirKernels KERNELS = Kernels.of(FirKernels.class);

  /** The width of the filter's edge, in cycles for each sample of the lower rate. */
  private static final double TRANSITION = 0.05;

  /** So many filters span one sample of the lower rate. Interpolating between them errs by 1e-6. */
  private static final int PHASES = 1024;

  private static final int TASK_LENGTH = 4096;

  private final double rate;

  private Resampler(double rate) {
    this.rate = rate;
  }

  /** A resampler whose output has this many samples a second. */
  public static Resampler ofRate(double rate) {
    return new Resampler(Checks.positive("The new sampling rate", rate));
  }

  /**
   * The same as {@link #ofRate}.
   *
   * @deprecated It looks like a copy, but it is static and keeps no setting. Use {@link #ofRate}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public static Resampler withRate(double rate) {
    return ofRate(rate);
  }

  /** {@link #resample(Signal, Engine)} on the standard engine. */
  public Signal resample(Signal signal) {
    return resample(signal, Engine.standard());
  }

  /**
   * The signal at the new rate, with the same name, start and duration (length / rate, to the
   * nearest sample). A signal that has the rate already is returned as it is.
   */
  public Signal resample(Signal signal, Engine engine) {
    if (signal.rate() == rate) {
      return signal;
    }
    double step = signal.rate() / rate;
    double spacing = Math.max(1, step);
    double[] out = new double[outputLength(signal, step)];
    double halfWidth = spacing * Kaiser.halfWidth(TRANSITION);
    long extendedLength = (long) (signal.length() + 2 * halfWidth + 4);
    Checks.allocatable("The anti-alias filter", extendedLength, 4, "Choose a higher rate.");
    int margin = (int) halfWidth + 2;
    double[][] bank = filterBank(phaseCount(step), margin, spacing, halfWidth);
    double[] extended = new double[signal.length() + 2 * margin];
    Gaps.copyMirrored(Gaps.bridged(signal.samples()), -margin, extended, extended.length);
    Parallel.run(
        engine,
        (out.length - 1) / TASK_LENGTH + 1,
        () ->
            task -> {
              int end = (int) Math.min(out.length, (task + 1L) * TASK_LENGTH);
              for (int m = task * TASK_LENGTH; m < end; m++) {
                out[m] = valueAt(m * step, extended, margin, bank);
              }
            });
    Gaps.forEach(
        signal.samples(),
        (from, to) -> {
          long first = (long) Math.floor((from - spacing) / step) + 1;
          long end = (long) Math.ceil((to - 1 + spacing) / step);
          Arrays.fill(out, clamp(first, out.length), clamp(end, out.length), Double.NaN);
        });
    return Signal.of(out, rate).withName(signal.name()).withStart(signal.start());
  }

  private int outputLength(Signal signal, double step) {
    long length = Math.round(signal.length() / step);
    Checks.require(
        length > 0,
        "At %s Hz, the %s s of %s hold no sample. Choose a higher rate.",
        rate,
        signal.length() / signal.rate(),
        Checks.describe(signal, "the signal"));
    return Checks.allocatable("The resampled signal", length, 1, "Choose a lower rate.");
  }

  private static int clamp(long index, int length) {
    return (int) Math.max(0, Math.min(length, index));
  }

  /**
   * The number of filters between two input samples. A ratio of small integers visits only a few
   * positions there, and then gets one exact filter for each.
   */
  private static int phaseCount(double step) {
    int most = (int) Math.ceil(PHASES / Math.max(1, step));
    for (int phases = 1; phases < most; phases++) {
      if (Math.abs(phases * step - Math.rint(phases * step)) < 1e-15 * phases * step) {
        return phases;
      }
    }
    return most;
  }

  /** Row p is centred p / phases of a sample after tap {@code margin}. */
  private static double[][] filterBank(int phases, int margin, double spacing, double halfWidth) {
    double cutoff = (0.5 - TRANSITION / 2) / spacing;
    double[][] bank = new double[phases + 1][2 * margin];
    for (int p = 0; p <= phases; p++) {
      double centre = margin + (double) p / phases;
      Arrays.setAll(bank[p], tap -> Kaiser.lowPass(tap - centre, cutoff, halfWidth));
    }
    return bank;
  }

  private static double valueAt(double position, double[] extended, int margin, double[][] bank) {
    int sample = (int) position;
    double phase = (position - sample) * (bank.length - 1);
    // Filtering the differences from a nearby sample keeps an offset out of the ripple.
    double level = extended[margin + sample];
    int nearest = (int) Math.rint(phase);
    if (Math.abs(phase - nearest) < 1e-6) {
      return level + KERNELS.dot(bank[nearest], extended, sample, level);
    }
    int row = (int) phase;
    double early = KERNELS.dot(bank[row], extended, sample, level);
    double late = KERNELS.dot(bank[row + 1], extended, sample, level);
    return level + early + (phase - row) * (late - early);
  }
}
