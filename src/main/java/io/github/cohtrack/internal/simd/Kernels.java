package io.github.cohtrack.internal.simd;

import io.github.cohtrack.internal.base.ByName;

/**
 * Gives estimators their hot loops, in the vector or the scalar version as suits this JVM.
 *
 * <p>Each family of loops is an interface {@code XKernels}, here or in a method's {@code kernel}
 * package, with the twins {@code VectorXKernels} and {@code ScalarXKernels} beside it. They are
 * loaded by name, so that a JVM without the incubator module never links a vector class. Keep the
 * result of {@link #of} in a static final field: the JIT then inlines through the interface.
 */
public final class Kernels {
  /** Marks a family whose vector twin compares vectors, which is slow at some widths. */
  public interface UsesMasks {}

  /**
   * Where data starts in a work array. The array's header and six doubles fill one cache line, so
   * vectors stop straddling lines whenever the array itself starts on one: always under {@code
   * -XX:ObjectAlignmentInBytes=64}, and for the large arrays that get G1 regions of their own.
   */
  public static final int PAD = 6;

  private static final KernelChoice CHOICE = KernelChoice.forThisJvm();

  /** How many transforms or series to put side by side: the vector width, if SIMD is in use. */
  public static final int LANES = CHOICE.lanes();

  private Kernels() {}

  /** Returns what was chosen for this JVM, and why. */
  public static KernelChoice choice() {
    return CHOICE;
  }

  /** Returns the twin of a family that is the faster in this JVM. */
  public static <K> K of(Class<K> family) {
    boolean fast = UsesMasks.class.isAssignableFrom(family) ? CHOICE.masks() : CHOICE.simd();
    return fast ? vector(family) : scalar(family);
  }

  /**
   * Returns the vector twin of a family, even where it is slow. Call it only if {@link #choice} is
   * SIMD.
   */
  public static <K> K vector(Class<K> family) {
    return load("Vector", family);
  }

  /** Returns the scalar twin of a family. */
  public static <K> K scalar(Class<K> family) {
    return load("Scalar", family);
  }

  /** Returns a work array with room for {@code length} values from index {@link #PAD} on. */
  public static double[] padded(int length) {
    return new double[PAD + length];
  }

  private static <K> K load(String kind, Class<K> family) {
    return ByName.create(family.getPackageName() + "." + kind + family.getSimpleName(), family);
  }
}
