package io.github.cohtrack.fft;

import io.github.cohtrack.internal.base.FftCatalogue;
import java.util.List;
import java.util.Optional;

/**
 * Makes FFT plans. Implementations are thread-safe, and are found by {@link
 * java.util.ServiceLoader} on this library's class loader. {@code FftBackendContract}, in the test
 * jar, checks an implementation.
 */
public interface FftBackend {
  /**
   * Returns the default back end, named {@code auto}. It picks an algorithm from the length, the
   * batch and the vector width alone, so its choice is the same on every run, whatever else is
   * installed.
   */
  static FftBackend standard() {
    return catalogue().standard();
  }

  /**
   * Returns the back end of this name: {@code auto}, {@code vector}, {@code jtransforms}, {@code
   * fftw} or a third party's.
   *
   * @throws io.github.cohtrack.InvalidInputException if it is unknown or cannot run here
   */
  static FftBackend named(String name) {
    return catalogue().named(name);
  }

  /** Returns every known back end, the default first, including those that cannot run here. */
  static List<FftBackend> all() {
    return catalogue().all();
  }

  /** Returns the short, lower-case name by which {@link #named} finds this back end. */
  String name();

  /** Says why this back end cannot run here and what to install. It is empty if it can run. */
  default Optional<String> unavailableReason() {
    return Optional.empty();
  }

  /**
   * Returns a plan for {@code batch} complex transforms of {@code length} points. Asking again is
   * cheap.
   *
   * @throws io.github.cohtrack.InvalidInputException if either is below 1, or the batch is too
   *     large for an array or for the heap
   */
  FftPlan plan(int length, int batch);

  @SuppressWarnings("unchecked") // The one implementation lists FftBackends.
  private static FftCatalogue<FftBackend> catalogue() {
    return (FftCatalogue<FftBackend>) FftCatalogue.INSTANCE;
  }
}
