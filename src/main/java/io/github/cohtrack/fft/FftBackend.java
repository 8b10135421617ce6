package io.github.cohtrack.fft;

import io.github.cohtrack.internal.fft.Backends;
import java.util.List;
import java.util.Optional;

/**
 * A maker of FFT plans. Implementations are thread-safe, and are found by {@link
 * java.util.ServiceLoader}.
 */
public interface FftBackend {
  /** The default, whose choice for a given transform is the same on every run. */
  static FftBackend standard() {
    return Backends.standard();
  }

  /**
   * The back end of this name: {@code vector}, {@code jtransforms}, {@code fftw} or a third
   * party's.
   *
   * @throws io.github.cohtrack.InvalidInputException if it is unknown or cannot run here
   */
  static FftBackend named(String name) {
    return Backends.named(name);
  }

  /** Every known back end, including those that cannot run here. */
  static List<FftBackend> all() {
    return Backends.all();
  }

  /** A short lower-case name. */
  String name();

  /** Why this back end cannot run here and what to install, or empty if it can. */
  default Optional<String> unavailableReason() {
    return Optional.empty();
  }

  /** A plan for {@code batch} complex transforms of {@code length} points; both from 1 up. */
  FftPlan plan(int length, int batch);
}
