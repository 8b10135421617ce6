package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.base.FftCatalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the FFT back ends. {@link FftCatalogue} creates this class by its name. */
final class Backends implements FftCatalogue<FftBackend> {
  private static final FftBackend AUTO = new AutoBackend();

  @Override
  public FftBackend standard() {
    return AUTO;
  }

  @Override
  public List<FftBackend> all() {
    return Discovered.ALL;
  }

  @Override
  public FftBackend named(String name) {
    // Built-in names come first, so that they neither scan the class path nor load a provider.
    return find(name, BuiltIn.ALL).orElseGet(() -> named(name, all()));
  }

  static FftBackend named(String name, List<FftBackend> known) {
    FftBackend backend =
        find(name, known)
            .orElseThrow(
                () ->
                    Checks.invalid(
                        "There is no FFT back end '%s'. Choose from %s.",
                        name, String.join(", ", known.stream().map(FftBackend::name).toList())));
    Optional<String> reason = backend.unavailableReason();
    if (reason.isPresent()) {
      throw UnavailableBackend.refusal(name, reason.get());
    }
    return backend;
  }

  /**
   * Returns the built-in back ends, then those that this loader provides. Of several with one name,
   * only the first is kept.
   */
  static List<FftBackend> discover(ClassLoader loader) {
    List<FftBackend> found = new ArrayList<>(BuiltIn.ALL);
    List<FftBackend> candidates = new ArrayList<>(Providers.load(loader));
    candidates.add(noFftw());
    for (FftBackend candidate : candidates) {
      if (find(candidate.name(), found).isEmpty()) {
        found.add(candidate);
      }
    }
    return List.copyOf(found);
  }

  /** Stands in where the FFTW module is not on the class path or cannot be loaded. */
  private static FftBackend noFftw() {
    return new UnavailableBackend(
        "fftw",
        "the module cohtrack-fftw is not loaded; put it on the class path, run Java 22 or newer"
            + " (this is "
            + Runtime.version().feature()
            + "), and install FFTW 3"
            + " (apt install libfftw3-double3, or brew install fftw)");
  }

  private static Optional<FftBackend> find(String name, List<FftBackend> backends) {
    for (FftBackend backend : backends) {
      if (backend.name().equals(name)) {
        return Optional.of(backend);
      }
    }
    return Optional.empty();
  }

  /** A class of its own, so that a program on the default back end loads no other. */
  private static final class BuiltIn {
    private static final FftBackend JTRANSFORMS = new JTransformsBackend();
    static final List<FftBackend> ALL = List.of(AUTO, new VectorBackend(JTRANSFORMS), JTRANSFORMS);
  }

  /** A class of its own, so that the class path is scanned only when the list is first needed. */
  private static final class Discovered {
    static final List<FftBackend> ALL = discover(Backends.class.getClassLoader());
  }
}
