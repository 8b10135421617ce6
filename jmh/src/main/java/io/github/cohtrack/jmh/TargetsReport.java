package io.github.cohtrack.jmh;

import static io.github.cohtrack.jmh.report.ReportFile.duration;
import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.jmh.Targets.Declared;
import io.github.cohtrack.jmh.Targets.Ratio;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.fftw.FftwBuild;
import io.github.cohtrack.jmh.report.ReportFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes perf-reports/targets.md, with every speed target's figure, and the README's table. */
final class TargetsReport {
  private final List<Ratio> ratios;
  private final FftwBuild system;
  private final @Nullable FftwBuild tuned;

  /** The FFTW baselines again, on the tuned build. */
  private final List<Timing> tunedTimings;

  TargetsReport(
      List<Ratio> ratios, FftwBuild system, @Nullable FftwBuild tuned, List<Timing> tunedTimings) {
    this.ratios = ratios;
    this.system = system;
    this.tuned = tuned;
    this.tunedTimings = tunedTimings;
  }

  /** With {@code resume}, it times only what earlier runs have not. */
  static void write(boolean resume) throws IOException {
    List<Declared> targets = Targets.declared();
    // Whatever can be refused is, before the long wait.
    Set<String> benchmarks = Targets.benchmarksOf(targets);
    FftwBuild system = FftwBuild.system();
    FftwBuild tuned = FftwBuild.tuned().orElse(null);

    benchmarks.add(ReadmeTable.WARM_WAVELET);
    List<Timing> timings = LoggedRun.measure(benchmarks, resume);
    List<String> onFftw =
        targets.stream()
            .filter(Declared::isAgainstFftw)
            .map(Declared::baseline)
            .distinct()
            .toList();
    List<Timing> tunedTimings =
        tuned == null ? List.of() : LoggedRun.measure(onFftw, resume, tuned.flag());
    List<Ratio> ratios = Targets.ratios(targets, timings);
    new TargetsReport(ratios, system, tuned, tunedTimings).page().write();
    new ReadmeTable(ratios, timings).write();
  }

  ReportFile page() {
    List<Ratio> worst = Targets.worstOfEach(ratios);
    List<Ratio> parts =
        ratios.stream()
            .filter(ratio -> partsOf(ratio).size() > 1)
            .sorted(Comparator.comparing(ratio -> ratio.target().name()))
            .toList();
    return new ReportFile("targets", "Speed targets")
        .machine()
        .paragraph(
            "A target is the baseline's time over the subject's, so higher is better; for"
                + " `linear-growth` the shorter time counts ten times. Each time is that of a"
                + " public call in double precision, on one thread unless its name says otherwise:"
                + " the fastest JMH iteration of "
                + Timings.ROUNDS
                + " forks, with as many iterations on both sides. `first-call` and `any-length` are"
                + " medians of fresh JVMs on the default engine."
                + " [Benchmarks](../docs/benchmarks.md) has the workloads and the JVM flags.")
        .paragraph(aboutFftw())
        .paragraph(
            worst.stream().filter(Ratio::met).count() + " of " + worst.size() + " targets are met.")
        .table(header(), worst.stream().map(ratio -> row(ratio, partsOf(ratio))).toList())
        .heading("Targets that are the worst of several")
        .table(header(), parts.stream().map(ratio -> row(ratio, List.of(ratio))).toList());
  }

  /** Returns a benchmark's short name and its parameters, such as "Fft.vector 1024". */
  static String label(Timing timing) {
    String name = timing.benchmark().replaceFirst(".*\\.(\\w+)Benchmark\\.", "$1.");
    return (name + " " + String.join(" ", timing.parameters().values())).strip();
  }

  private String aboutFftw() {
    String judged =
        "Targets against FFTW are judged on the system's build, `" + system.version() + "`. ";
    return tuned == null
        ? judged
            + "The column for a build with this processor's widest vectors is left out, because `"
            + FftwBuild.TUNED
            + "` named none."
        : judged
            + "For information, \"Against tuned FFTW\" has the ratio against `"
            + tuned.version()
            + "`, built for this processor, and that baseline's time. Its worst case may be another"
            + " size.";
  }

  private List<Ratio> partsOf(Ratio ratio) {
    return ratios.stream().filter(o -> o.target().name().equals(ratio.target().name())).toList();
  }

  private List<String> header() {
    List<String> header =
        new ArrayList<>(
            List.of(
                "Target", "Measured", "At least", "Met", "Baseline", "Time", "Subject", "Time"));
    if (tuned != null) {
      header.add("Against tuned FFTW");
    }
    return header;
  }

  /** Returns the row of a ratio, which is the worst of {@code parts} on the system's FFTW. */
  private List<String> row(Ratio ratio, List<Ratio> parts) {
    String remark = ratio.target().remark();
    List<String> row =
        new ArrayList<>(
            List.of(
                "`" + ratio.target().name() + "`" + (remark.isEmpty() ? "" : " (" + remark + ")"),
                figure(ratio),
                Double.toString(ratio.target().atLeast()),
                ratio.met() ? "yes" : "**no**",
                label(ratio.baseline()),
                duration(ratio.baseline().micros()),
                label(ratio.subject()),
                duration(ratio.subject().micros())));
    if (tuned != null) {
      row.add(
          parts.stream()
              .flatMap(part -> againstTuned(part).stream())
              .min(Comparator.comparingDouble(Ratio::value))
              .map(worst -> figure(worst) + " (" + duration(worst.baseline().micros()) + ")")
              .orElse(""));
    }
    return row;
  }

  private Optional<Ratio> againstTuned(Ratio ratio) {
    return tunedTimings.stream()
        .filter(timing -> timing.benchmark().equals(ratio.baseline().benchmark()))
        .filter(timing -> timing.parameters().equals(ratio.baseline().parameters()))
        .map(timing -> new Ratio(ratio.target(), timing, ratio.subject()))
        .findAny();
  }

  private static String figure(Ratio ratio) {
    return fixed(ratio.value(), ratio.value() < 0.1 ? 3 : ratio.value() < 10 ? 2 : 1);
  }
}
