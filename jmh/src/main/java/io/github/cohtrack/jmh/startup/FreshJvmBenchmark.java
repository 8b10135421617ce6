package io.github.cohtrack.jmh.startup;

import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.jmh.Timings;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.startup.FreshJvm.Run;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The targets for a fresh JVM. JMH cannot time them, because its harness loads much of what a first
 * call would. Each time is the median of five JVMs.
 */
@SpeedTarget(name = "first-call", baseline = "firstScalar", subject = "first", atLeast = 0.85)
@SpeedTarget(name = "any-length", baseline = "callsScalar", subject = "calls", atLeast = 0.75)
@SpeedTarget(name = "any-length", baseline = "callsSimd", subject = "calls", atLeast = 0.75)
public final class FreshJvmBenchmark {
  private static final int JVMS = 5;
  private static final List<Integer> CALLS = List.of(3, 30, 300, 3000);

  private FreshJvmBenchmark() {}

  /** Returns whether this class times a benchmark, in place of JMH. */
  public static boolean owns(String benchmark) {
    return benchmark.startsWith(name(""));
  }

  /** Times those of the benchmarks that this class {@link #owns}. */
  public static List<Timing> measure(Collection<String> benchmarks) {
    List<Timing> timings = new ArrayList<>();
    List<String> first =
        benchmarks.stream().filter(each -> each.startsWith(name("first"))).toList();
    for (String method : FreshJvm.METHODS) {
      runs(first, method, 1)
          .forEach(
              (side, runs) ->
                  timings.add(new Timing(side, Map.of("method", method), median(runs, 1))));
    }
    // The first 3 calls of a longer run are the same as a run of 3.
    List<String> many = benchmarks.stream().filter(each -> each.startsWith(name("calls"))).toList();
    runs(many, "ztrack", CALLS.get(CALLS.size() - 1))
        .forEach(
            (side, runs) -> {
              for (int calls : CALLS) {
                timings.add(
                    new Timing(
                        side, Map.of("calls", Integer.toString(calls)), median(runs, calls)));
              }
            });
    return timings;
  }

  /** The sides take turns, so that a noisy period falls on all of them. */
  private static Map<String, List<Run>> runs(List<String> sides, String method, int calls) {
    Map<String, List<Run>> runs = new LinkedHashMap<>();
    for (int turn = 0; turn < JVMS; turn++) {
      for (String side : sides) {
        runs.computeIfAbsent(side, unused -> new ArrayList<>())
            .add(jvmFor(side).run(method, calls));
      }
    }
    if (runs.values().stream().flatMap(List::stream).map(Run::answer).distinct().count() > 1) {
      throw new IllegalStateException("The JVMs' results of " + method + " differ.");
    }
    return runs;
  }

  private static FreshJvm jvmFor(String side) {
    if (side.endsWith("Scalar")) {
      return FreshJvm.withFlags(Timed.SCALAR);
    }
    return side.endsWith("Simd") ? FreshJvm.withFlags(Timed.SIMD) : FreshJvm.withFlags();
  }

  private static double median(List<Run> runs, int calls) {
    return FreshJvm.median(runs.stream().mapToDouble(run -> run.micros().get(calls - 1)).toArray());
  }

  private static String name(String side) {
    return Timings.name(FreshJvmBenchmark.class, side);
  }
}
