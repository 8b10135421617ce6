package io.github.cohtrack.jmh;

import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.lsw.LswBenchmark;
import io.github.cohtrack.jmh.oscillation.JointTrackingBenchmark;
import io.github.cohtrack.jmh.report.ReportFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** Writes perf-reports/platforms.md: the hot paths on narrower vectors, fewer flags and JDK 17. */
final class PlatformsReport {
  private static final Set<String> HOT_PATHS =
      Set.of(
          "ztracker-vs-scalar",
          "spectrum-vs-scalar",
          "pairs-vs-calls",
          "multiwavelet-full",
          "moments-vs-surrogates",
          "multiwavelet-step",
          "cwt-vs-fftw",
          "g-vs-scalar",
          "shift-vs-surrogates",
          "oscillations-vs-scalar",
          "autotrack-vs-ztracker");

  private PlatformsReport() {}

  static void write() {
    List<String> benchmarks =
        Stream.concat(
                Targets.declared().stream()
                    .filter(declared -> HOT_PATHS.contains(declared.target().name()))
                    .map(Targets.Declared::subject),
                Stream.of(
                    Timings.name(LswBenchmark.class, "simd"),
                    Timings.name(JointTrackingBenchmark.class, "threeComponentsInTwoChannels")))
            .toList();
    Map<String, UnaryOperator<ChainedOptionsBuilder>> platforms = new LinkedHashMap<>();
    platforms.put("As launched", options -> options);
    platforms.put(
        "No alignment flag",
        options -> options.jvmArgs(Timings.flagsWith("-XX:ObjectAlignmentInBytes=8")));
    platforms.put(
        "256 bits", options -> options.jvmArgs(Timings.flagsWith("-XX:MaxVectorSize=32")));
    platforms.put(
        "128 bits", options -> options.jvmArgs(Timings.flagsWith("-XX:MaxVectorSize=16")));
    platforms.put("Scalar", options -> options.jvmArgs(Timings.flagsWith(Timed.SCALAR)));
    String oldJava = System.getProperty("cohtrack.java17", "");
    if (!oldJava.isEmpty()) {
      platforms.put("JDK 17", options -> options.jvm(oldJava));
    }
    // All platforms take turns in each round, so that one noisy period cannot spoil a column.
    Map<String, Map<String, Double>> fastest = new LinkedHashMap<>();
    for (int round = 0; round < Timings.ROUNDS; round++) {
      platforms.forEach(
          (platform, adjust) -> {
            for (Timing timing :
                Timings.of(benchmarks, options -> adjust.apply(options.measurementIterations(6)))) {
              fastest
                  .computeIfAbsent(TargetsReport.label(timing), name -> new LinkedHashMap<>())
                  .merge(platform, timing.micros(), Math::min);
            }
          });
    }
    List<List<String>> rows = new ArrayList<>();
    fastest.forEach(
        (name, micros) ->
            rows.add(
                Stream.concat(Stream.of(name), micros.values().stream().map(ReportFile::duration))
                    .toList()));
    List<String> header = new ArrayList<>(List.of("Benchmark"));
    header.addAll(platforms.keySet());
    new ReportFile("platforms", "Other vector widths and JVMs")
        .machine()
        .paragraph(
            "Each column changes one thing from how the launcher starts Java. \"No alignment flag\""
                + " is what a program gets without `-XX:ObjectAlignmentInBytes=64`. The widths are"
                + " set by `-XX:MaxVectorSize`; 128 bits is that of ARM's NEON, but these are times"
                + " of the processor above. Each is the fastest iteration of "
                + Timings.ROUNDS
                + " forks, so"
                + " differences under about 30% may be noise.")
        .paragraph(
            "At 128 bits the oscillation trackers run their scalar kernels, since C2 has no"
                + " two-lane masks on x86. All other rows run the same vector code as on ARM.")
        .table(header, rows)
        .write();
  }
}
