package io.github.cohtrack.internal.simd;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MIN;

import java.util.function.IntSupplier;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The one vector shape that all kernels use. C2 emits SIMD only for a constant species. */
public final class Species implements IntSupplier {
  public static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  public static final int WIDTH = DOUBLES.length();

  static {
    if (Runtime.version().feature() < 25) {
      useEachOperation();
    }
  }

  /**
   * The API looks an operation's code up on its first use. If that comes after C2 has compiled the
   * look-up, it traps; JDK 17 then counts the trap once for each operation in a kernel, stops
   * trusting types after a hundred, and boxes the rest. So all first uses come now.
   */
  private static void useEachOperation() {
    DoubleVector v = DoubleVector.zero(DOUBLES);
    DoubleVector doubles = v.add(v).sub(v).mul(v).div(v).min(v).max(v).fma(v, v).neg().abs().sqrt();
    LongVector w = doubles.reinterpretAsLongs();
    LongVector longs = w.add(w).sub(w).and(w).or(w);
    LongVector shifted = longs.lanewise(LSHL, 1).lanewise(LSHR, 1).lanewise(ASHR, 1);
    double unused = shifted.reinterpretAsDoubles().reduceLanes(MIN);
  }

  /** The width, for the chooser, which must not link against the Vector API. */
  @Override
  public int getAsInt() {
    return WIDTH;
  }
}
