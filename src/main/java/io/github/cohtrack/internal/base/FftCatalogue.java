package io.github.cohtrack.internal.base;

import java.util.List;

/**
 * Lets the static methods of {@code FftBackend} reach the back ends, which import that interface
 * and so must not be imported by it.
 *
 * @param <B> always {@code FftBackend}, which this package cannot name
 */
public interface FftCatalogue<B> {
  /** It is found by name, because a service loader would scan the class path at every start. */
  FftCatalogue<?> INSTANCE =
      ByName.create("io.github.cohtrack.internal.fft.Backends", FftCatalogue.class);

  B standard();

  B named(String name);

  List<B> all();
}
