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
   * Uses every lanewise operation once, before anything is compiled. The Vector API looks up an
   * operation's code on its first use. If C2 has already compiled that look-up, it deoptimises. JDK
   * 17 counts that event once for each operation in a kernel, and after a hundred it stops trusting
   * type profiles and boxes the kernel's remaining vectors.
   */
  private static void useEachOperation() {
    DoubleVector v = DoubleVector.zero(DOUBLES);
    DoubleVector doubles = v.add(v).sub(v).mul(v).div(v).min(v).max(v).fma(v, v).neg().abs().sqrt();
    LongVector w = doubles.reinterpretAsLongs();
    LongVector longs = w.add(w).sub(w).and(w).or(w);
    LongVector shifted = longs.lanewise(LSHL, 1).lanewise(LSHR, 1).lanewise(ASHR, 1);
    double unused = shifted.reinterpretAsDoubles().reduceLanes(MIN);
  }

  /** Returns the width to {@link KernelChoice}, which must not link against the Vector API. */
  @Override
  public int getAsInt() {
    return WIDTH;
  }
}
