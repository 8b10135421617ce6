package io.github.cohtrack.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.cohtrack.internal.simd.Kernels;

/** Gives twin tests their vector side. The build reruns {@code *KernelsTest} at every width. */
public final class Twins {
  private Twins() {}

  /**
   * Skips the test where SIMD is refused; {@code KernelsTest} fails on that when it must not be.
   */
  public static <K> K vector(Class<K> family) {
    assumeTrue(Kernels.choice().simd(), Kernels.choice().reason());
    return Kernels.vector(family);
  }
}
