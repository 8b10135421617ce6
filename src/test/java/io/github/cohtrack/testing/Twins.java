package io.github.cohtrack.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.internal.base.ByName;
import io.github.cohtrack.internal.simd.Kernels;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Gives kernel tests their subjects. The build reruns {@code *KernelsTest} at every width. */
public final class Twins {
  /** The kernels that a test has called. */
  static final Set<Method> CALLED = ConcurrentHashMap.newKeySet();

  private Twins() {}

  /**
   * Returns the vector twin. Each call also runs the scalar twin on a copy of its arguments, and
   * fails unless both leave the same bits everywhere. Where SIMD is refused, both are the scalar
   * twin; {@code KernelsTest} fails on that when it must not be.
   */
  public static <K> K vector(Class<K> family) {
    K scalar = Kernels.scalar(family);
    return checked(family, Kernels.choice().simd() ? Kernels.vector(family) : scalar, scalar);
  }

  /** Returns the family's plain version, which is written by hand and kept beside its test. */
  public static <K> K plain(Class<K> family) {
    return ByName.create(family.getPackageName() + ".Plain" + family.getSimpleName(), family);
  }

  static <K> K checked(Class<K> family, K vector, K scalar) {
    return family.cast(
        Proxy.newProxyInstance(
            family.getClassLoader(),
            new Class<?>[] {family},
            (proxy, kernel, arguments) -> callBoth(kernel, vector, scalar, arguments)));
  }

  private static Object callBoth(Method kernel, Object vector, Object scalar, Object[] arguments)
      throws Throwable {
    CALLED.add(kernel);
    Object[] copies = (Object[]) ObjectGraph.copy(arguments);
    try {
      Object answer = kernel.invoke(vector, arguments);
      assertThat(kernel.invoke(scalar, copies)).as(kernel.getName()).isEqualTo(answer);
      assertThat(ObjectGraph.bits(copies))
          .as("the bits that the twins of %s leave", kernel.getName())
          .isEqualTo(ObjectGraph.bits(arguments));
      return answer;
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
