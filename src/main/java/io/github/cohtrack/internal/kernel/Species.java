package io.github.cohtrack.internal.kernel;

import java.util.function.IntSupplier;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The one vector shape that all kernels use. C2 emits SIMD only for a constant species. */
final class Species implements IntSupplier {
  static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  static final int WIDTH = DOUBLES.length();

  /** The width, for the chooser, which must not link against the Vector API. */
  @Override
  public int getAsInt() {
    return WIDTH;
  }
}
