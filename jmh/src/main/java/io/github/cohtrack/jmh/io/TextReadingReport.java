package io.github.cohtrack.jmh.io;

import io.github.cohtrack.jmh.Timings;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.report.ReportFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes perf-reports/text-reading.md. */
public final class TextReadingReport {
  private static final String TWO = Timings.name(TextReadingBenchmark.class, "twoChannels");
  private static final String ALL = Timings.name(TextReadingBenchmark.class, "allChannels");

  private TextReadingReport() {}

  public static void main(String[] arguments) {
    List<Timing> timings = Timings.of(List.of(TWO, ALL), options -> options);
    List<List<String>> rows = new ArrayList<>();
    for (String digits : List.of("6", "17")) {
      for (String benchmark : List.of(TWO, ALL)) {
        double small = speed(timings, benchmark, digits, 10);
        double large = speed(timings, benchmark, digits, 100);
        rows.add(
            List.of(
                digits,
                benchmark.equals(TWO) ? "2 of 8" : "all 8",
                ReportFile.fixed(small, 0),
                ReportFile.fixed(large, 0),
                ReportFile.fixed(10 * small / large, 1)));
      }
    }
    new ReportFile("text-reading", "Reading delimited text")
        .machine()
        .paragraph(
            "A CSV file with a time column and eight channels is opened and read on one thread,"
                + " from the page cache, in a warm JVM. That includes finding its layout and its"
                + " rate. Time is linear in size where the last column is about 10.")
        .table(
            List.of(
                "Digits in a number",
                "Channels read",
                "MB/s at 10 MB",
                "MB/s at 100 MB",
                "Ratio of the times"),
            rows)
        .write();
  }

  /** The speed of one benchmark in MB/s. */
  private static double speed(
      List<Timing> timings, String benchmark, String digits, int megabytes) {
    Map<String, String> parameters = Map.of("digits", digits, "megabytes", "" + megabytes);
    Timing timing =
        timings.stream()
            .filter(t -> t.benchmark().equals(benchmark) && t.parameters().equals(parameters))
            .findFirst()
            .orElseThrow();
    return (double) megabytes * TextReadingBenchmark.BYTES_IN_MEGABYTE / timing.micros();
  }
}
