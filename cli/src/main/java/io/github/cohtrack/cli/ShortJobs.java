package io.github.cohtrack.cli;

import io.github.cohtrack.Signal;
import io.github.cohtrack.method.Arguments;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.ToDoubleFunction;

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

  /** A method whose cost is not known here uses SIMD on any input. */
  static void expect(String method, Arguments arguments, List<Signal> signals) {
    Map<String, String> values = arguments.asText();
    ToDoubleFunction<String> value = name -> Double.parseDouble(values.getOrDefault(name, "1"));
    double channels = signals.size();
    double pairs =
        values.containsKey("pairs")
            ? values.get("pairs").split(",", -1).length
            : channels * (channels - 1) / 2;
    double nanosForASample =
        switch (method) {
          case "ztrack" -> 80 * value.applyAsDouble("tapers");
          case "pairs" -> 60 * value.applyAsDouble("tapers") * pairs;
          case "autotrack" -> 16_000;
          case "multiwavelet" ->
              70
                  * value.applyAsDouble("wavelets")
                  * value.applyAsDouble("per-octave")
                  / Math.min(value.applyAsDouble("step"), 12);
          case "spectrum" -> 20;
          case "oscillations" -> 200 * channels;
          case "sync" -> 400;
          case "lsw" -> 300;
          default -> Double.POSITIVE_INFINITY;
        };
    expect(nanosForASample * signals.get(0).length(), System.getProperties());
  }

  /** For commands whose work never repays the warm-up. */
  static void expectLittle() {
    expect(0, System.getProperties());
  }
}
