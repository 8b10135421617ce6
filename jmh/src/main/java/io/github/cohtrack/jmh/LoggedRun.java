package io.github.cohtrack.jmh;

import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.jmh.startup.FreshJvmBenchmark;
import java.util.Collection;
import java.util.List;

/** Times benchmarks by JMH or in fresh JVMs, and keeps the rounds in a {@link TimingLog}. */
final class LoggedRun {
  /** These properties tell this JVM what to run, and change no time. */
  private static final String ONLY_FOR_THIS_JVM =
      "-Dcohtrack\\.(java17|rounds|test\\.data|fftw\\.tuned)=.*";

  private LoggedRun() {}

  /**
   * Returns the best round of each benchmark.
   *
   * @param resume whether the rounds of earlier runs count; if not, they are forgotten
   * @param moreFlags for JMH's JVMs, beside those of this one
   */
  static List<Timing> measure(Collection<String> benchmarks, boolean resume, String... moreFlags) {
    String[] flags = Timings.flagsWith(moreFlags);
    TimingLog log = open(flags);
    if (!resume) {
      log.forget(benchmarks);
    }
    log.fromOtherBuilds(benchmarks)
        .forEach(name -> System.err.println("Reusing an earlier build's time of " + name + "."));

    // The sides of a ratio in fresh JVMs take turns, so they are timed in one call.
    List<String> fresh =
        benchmarks.stream().filter(b -> FreshJvmBenchmark.owns(b) && log.roundsOf(b) == 0).toList();
    List<Timing> freshTimings = FreshJvmBenchmark.measure(fresh);
    for (String benchmark : fresh) {
      log.add(
          benchmark, freshTimings.stream().filter(t -> t.benchmark().equals(benchmark)).toList());
    }

    // A period of noise can outlast a fork, so the rounds of one benchmark lie well apart.
    for (int round = 0; round < Timings.ROUNDS; round++) {
      for (String benchmark : benchmarks) {
        if (!FreshJvmBenchmark.owns(benchmark) && log.roundsOf(benchmark) <= round) {
          log.add(benchmark, Timings.of(List.of(benchmark), options -> options.jvmArgs(flags)));
        }
      }
    }
    return log.best(benchmarks);
  }

  private static TimingLog open(String[] flags) {
    List<String> relevant =
        List.of(flags).stream().filter(flag -> !flag.matches(ONLY_FOR_THIS_JVM)).toList();
    long built = ReportFile.root().resolve("jmh/target/built").toFile().lastModified();
    return new TimingLog(
        ReportFile.root().resolve("jmh/target/timings.jsonl"),
        Runtime.version() + " " + relevant + " " + Timings.ROUNDS,
        Long.toString(built));
  }
}
