package io.github.cohtrack.jmh;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs benchmarks through JMH, whose log goes to standard error. */
public final class Timings {
  public static final int ROUNDS = Math.max(1, Integer.getInteger("cohtrack.rounds", 2));

  private Timings() {}

  /**
   * One benchmark at one set of parameters.
   *
   * @param benchmark the full class name, a dot, and the method
   * @param micros the mean time of the fastest iteration, because noise from other machines only
   *     ever adds time
   */
  public record Timing(String benchmark, Map<String, String> parameters, double micros) {}

  /** Returns the name by which JMH knows a method. */
  public static String name(Class<?> type, String method) {
    return type.getName() + "." + method;
  }

  /** Runs these benchmarks in one JMH run; {@code adjust} may set parameters or forks. */
  public static List<Timing> of(
      Collection<String> benchmarks, UnaryOperator<ChainedOptionsBuilder> adjust) {
    ChainedOptionsBuilder options = new OptionsBuilder().shouldFailOnError(true);
    benchmarks.forEach(benchmark -> options.include("^" + Pattern.quote(benchmark) + "$"));
    Runner runner =
        new Runner(
            adjust.apply(options).build(),
            OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
    try {
      return runner.run().stream().map(Timings::timing).toList();
    } catch (RunnerException e) {
      throw new IllegalStateException("A benchmark failed; JMH's log above says why.", e);
    }
  }

  /**
   * Runs them all several times over ({@code -Dcohtrack.rounds}, 2 by default) and keeps each one's
   * best. A period of noise on the machine can outlast a fork, so the forks of one benchmark must
   * lie well apart in time.
   */
  public static List<Timing> bestOfRounds(
      Collection<String> benchmarks, UnaryOperator<ChainedOptionsBuilder> adjust) {
    List<Timing> all = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      all.addAll(of(benchmarks, adjust));
    }
    return best(all);
  }

  /** Returns the fastest timing of each benchmark at each set of parameters. */
  static List<Timing> best(List<Timing> timings) {
    Map<String, Timing> best = new LinkedHashMap<>();
    for (Timing timing : timings) {
      best.merge(
          timing.benchmark() + timing.parameters(),
          timing,
          (a, b) -> a.micros() <= b.micros() ? a : b);
    }
    return List.copyOf(best.values());
  }

  /** Returns this JVM's flags and some more, which override earlier settings of the same flags. */
  static String[] flagsWith(String... more) {
    List<String> flags = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    flags.addAll(List.of(more));
    return flags.toArray(String[]::new);
  }

  private static Timing timing(RunResult result) {
    Map<String, String> parameters = new TreeMap<>();
    for (String key : result.getParams().getParamsKeys()) {
      parameters.put(key, result.getParams().getParam(key));
    }
    return new Timing(
        result.getParams().getBenchmark(),
        parameters,
        result.getPrimaryResult().getStatistics().getMin());
  }
}
