package io.github.cohtrack.jmh.gate;

import io.github.cohtrack.jmh.startup.FreshJvm;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The gate's benchmarks of one call in a fresh JVM. They measure no allocation. */
final class FirstCalls implements Gate.Build {
  static final int JVMS_IN_A_ROUND = 3;

  private static final String PREFIX = "FirstCall.";

  /** What --quick times: one method on segments, and one on wavelets. */
  private static final List<String> QUICK_METHODS = List.of("ztrack", "transform");

  private final ToDoubleFunction<String> microsOfOneJvm;
  private final boolean mayLackMethods;

  /**
   * Makes one build's side of the comparison.
   *
   * @param microsOfOneJvm times a method, or throws {@link UncheckedIOException} if its JVM fails
   * @param mayLackMethods whether such a failure only means that the library is older than the call
   */
  FirstCalls(ToDoubleFunction<String> microsOfOneJvm, boolean mayLackMethods) {
    this.microsOfOneJvm = microsOfOneJvm;
    this.mayLackMethods = mayLackMethods;
  }

  /** Times the library on this class path, which must also hold this tree's fresh-JVM program. */
  static FirstCalls on(String classPath, boolean mayLackMethods) {
    FreshJvm jvm = new FreshJvm(classPath, List.of());
    return new FirstCalls(method -> jvm.run(method, 1).micros().get(0), mayLackMethods);
  }

  static List<String> benchmarks(boolean quick) {
    return (quick ? QUICK_METHODS : FreshJvm.METHODS).stream().map(m -> PREFIX + m).toList();
  }

  static boolean owns(String benchmark) {
    return benchmark.startsWith(PREFIX);
  }

  @Override
  public Map<String, Cost> apply(String benchmark) {
    String method = benchmark.substring(PREFIX.length());
    double least;
    try {
      least = microsOfOneJvm.applyAsDouble(method);
    } catch (UncheckedIOException e) {
      if (!mayLackMethods) {
        throw e;
      }
      System.err.println("The older commit cannot run " + benchmark + ", for the reason above.");
      return Map.of();
    }
    for (int jvm = 1; jvm < JVMS_IN_A_ROUND; jvm++) {
      least = Math.min(least, microsOfOneJvm.applyAsDouble(method));
    }
    return Map.of(benchmark, new Cost(least, 0));
  }
}
