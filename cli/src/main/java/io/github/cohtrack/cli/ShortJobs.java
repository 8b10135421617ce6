package io.github.cohtrack.cli;

import java.util.Properties;

/**
 * Runs short jobs on the scalar kernels. Vector code costs a new JVM a second or two before it is
 * compiled, and most commands are done by then. The choice follows from the input's size and the
 * options alone, so a command always repeats its own result exactly.
 */
final class ShortJobs {
  /** Scalar work beyond this takes longer than warming the vector kernels up. */
  private static final double LONGEST_NANOS = 2e9;

  private static final String KERNELS = "cohtrack.kernels";
  private static final String BY_SIZE = "by-size";

  private ShortJobs() {}

  /** Only for a JVM that runs one command. What the user has chosen stands. */
  static void enable(Properties jvm) {
    jvm.putIfAbsent(KERNELS, BY_SIZE);
  }

  /** Has no effect once a kernel has run, as it may have to resample a channel. */
  static void expect(double scalarNanos, Properties jvm) {
    if (scalarNanos < LONGEST_NANOS) {
      jvm.replace(KERNELS, BY_SIZE, "scalar");
    }
  }

  /** For commands whose work never repays the warm-up. */
  static void expectLittle() {
    expect(0, System.getProperties());
  }
}
