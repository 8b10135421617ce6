package io.github.cohtrack.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.testing.Distance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Compares the job's tables with the library's own results. */
final class Tables {
  private Tables() {}

  /** The rows of each pair, in the files' order, under keys such as {@code a.edf 1 2}. */
  static Map<String, List<Row>> byPair(Dataset<Row> table) {
    return table.collectAsList().stream().collect(Collectors.groupingBy(Tables::key));
  }

  static String key(Row row) {
    String recording = row.getAs("recording");
    return key(
        recording.substring(recording.lastIndexOf('/') + 1),
        row.<Integer>getAs("first_number"),
        row.<Integer>getAs("second_number"));
  }

  static String key(String fileName, int first, int second) {
    return fileName + " " + first + " " + second;
  }

  static double[] column(List<Row> rows, String name) {
    return rows.stream().mapToDouble(row -> row.<Double>getAs(name)).toArray();
  }

  static List<String> messages(Dataset<Row> table) {
    return table.collectAsList().stream()
        .map(row -> key(row) + ": " + row.getAs("message"))
        .toList();
  }

  /** The z-tracker's 8-13 Hz trace of every pair, each from a call of its own. */
  static Map<String, double[]> alphaTraces(String fileName, List<Signal> channels) {
    Map<String, double[]> traces = new HashMap<>();
    for (int i = 0; i < channels.size(); i++) {
      for (int j = i + 1; j < channels.size(); j++) {
        traces.put(key(fileName, i + 1, j + 1), alphaTrace(channels.get(i), channels.get(j)));
      }
    }
    return traces;
  }

  static double[] alphaTrace(Signal x, Signal y) {
    return ZTracker.ofSegmentLength(128).track(x, y).coherence().bandMean(8, 13);
  }

  /** Fails on a pair or row that is missing or there twice, and on any other value. */
  static void assertHolds(Dataset<Row> results, Map<String, double[]> expected) {
    Map<String, List<Row>> found = byPair(results);
    assertThat(new TreeSet<>(found.keySet())).isEqualTo(new TreeSet<>(expected.keySet()));
    expected.forEach(
        (pair, trace) -> {
          double[] values = column(found.get(pair), "coherence");
          assertThat(values).as(pair).hasSameSizeAs(trace);
          assertThat(Distance.between(values, trace)).as(pair).isLessThan(1e-12);
        });
  }
}
