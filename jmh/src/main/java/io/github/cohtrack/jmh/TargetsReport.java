package io.github.cohtrack.jmh;

import static io.github.cohtrack.jmh.report.ReportFile.duration;
import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.jmh.Targets.Ratio;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.report.ReportFile;
import java.util.Comparator;
import java.util.List;

/** Writes perf-reports/targets.md: every speed target with its figure. */
final class TargetsReport {
  private static final List<String> HEADER =
      List.of("Target", "Measured", "At least", "Met", "Baseline", "Time", "Subject", "Time");

  private TargetsReport() {}

  static void write() {
    List<Ratio> all = Targets.measure(Targets.declared());
    List<Ratio> worst = Targets.worstOfEach(all);
    List<Ratio> parts =
        all.stream()
            .filter(
                r ->
                    all.stream().filter(o -> o.target().name().equals(r.target().name())).count()
                        > 1)
            .sorted(Comparator.comparing(r -> r.target().name()))
            .toList();
    new ReportFile("targets", "Speed targets")
        .machine()
        .paragraph(
            "A target is the baseline's time over the subject's, so higher is better; for"
                + " `linear-growth` the shorter time counts ten times. Each time is that of a"
                + " public call in double precision, on one thread unless its name says otherwise:"
                + " the fastest JMH iteration of "
                + Timings.ROUNDS
                + " forks. [Benchmarks](../docs/benchmarks.md) has the workloads and the JVM"
                + " flags.")
        .paragraph(
            worst.stream().filter(Ratio::met).count() + " of " + worst.size() + " targets are met.")
        .table(HEADER, worst.stream().map(TargetsReport::row).toList())
        .heading("Targets that are the worst of several")
        .table(HEADER, parts.stream().map(TargetsReport::row).toList())
        .write();
  }

  private static List<String> row(Ratio ratio) {
    return List.of(
        "`" + ratio.target().name() + "`",
        fixed(ratio.value(), ratio.value() < 0.1 ? 3 : ratio.value() < 10 ? 2 : 1),
        Double.toString(ratio.target().atLeast()),
        ratio.met() ? "yes" : "**no**",
        label(ratio.baseline()),
        duration(ratio.baseline().micros()),
        label(ratio.subject()),
        duration(ratio.subject().micros()));
  }

  /** Returns a benchmark's short name and its parameters, such as "Fft.vector 1024". */
  static String label(Timing timing) {
    String name = timing.benchmark().replaceFirst(".*\\.(\\w+)Benchmark\\.", "$1.");
    return (name + " " + String.join(" ", timing.parameters().values())).strip();
  }
}
