package io.github.cohtrack.jmh.tracking;

import static io.github.cohtrack.jmh.report.ReportFile.duration;

import io.github.cohtrack.jmh.Timings;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.report.ReportFile;
import java.util.List;

/** Writes perf-reports/latency.md: the cost of one streamed segment, and of one pair among many. */
public final class LatencyReport {
  private static final int PAIRS = 2016;
  private static final int SAMPLES = 20_000;

  private LatencyReport() {}

  public static void main(String[] args) {
    String pairs = Timings.name(PairsBenchmark.class, "oneCall");
    List<Timing> timings =
        Timings.bestOfRounds(
            List.of(
                Timings.name(StreamBenchmark.class, "coherence"),
                Timings.name(StreamBenchmark.class, "spectrum"),
                pairs),
            options -> options);
    List<List<String>> rows =
        timings.stream()
            .filter(timing -> !timing.benchmark().equals(pairs))
            .map(
                timing ->
                    List.of(
                        timing.benchmark().endsWith("spectrum") ? "Spectral tracker" : "Z-tracker",
                        timing.parameters().getOrDefault("lag", ""),
                        duration(timing.micros())))
            .toList();
    double perPair =
        timings.stream().filter(t -> t.benchmark().equals(pairs)).findFirst().orElseThrow().micros()
            / PAIRS;
    new ReportFile("latency", "Cost of a segment and of a pair")
        .machine()
        .heading("Streams")
        .paragraph(
            "The mean time from pushing a segment of 128 samples to holding its estimate and both"
                + " limits, on a warm JVM. It leaves out the wait for the data itself.")
        .table(List.of("Tracker", "Lag in segments", "Latency"), rows)
        .heading("All pairs")
        .paragraph(
            "Among the 2016 pairs of 64 channels of 20,000 samples, with T = 128 and one thread, a"
                + " pair's whole coherence map takes "
                + duration(perPair)
                + ": "
                + ReportFile.fixed(1000 * perPair / SAMPLES, 1)
                + " ns for each sample.")
        .write();
  }
}
