package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.Checks;
import java.util.List;

/** Finds the FFT back ends. */
public final class Backends {
  private static final FftBackend VECTOR = new VectorBackend();
  private static final FftBackend JTRANSFORMS = new JTransformsBackend();

  private Backends() {}

  public static FftBackend standard() {
    return VECTOR;
  }

  public static List<FftBackend> all() {
    return List.of(VECTOR, JTRANSFORMS);
  }

  public static FftBackend named(String name) {
    return all().stream()
        .filter(backend -> backend.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Checks.invalid("There is no FFT back end '%s'. Use vector or jtransforms.", name));
  }
}
