package io.github.cohtrack.jmh.scaling;

import io.github.cohtrack.jmh.Timings;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.LinePanel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes perf-reports/scaling.md: each estimator's time against length and threads. */
public final class ScalingReport {
  private static final List<String> BENCHMARK =
      List.of(Timings.name(ScalingBenchmark.class, "estimate"));
  private static final double[] LENGTHS = {1e4, 1e5, 1e6};

  private ScalingReport() {}

  public static void main(String[] args) {
    int cores = Math.max(2, Runtime.getRuntime().availableProcessors());
    int[] more = IntStream.iterate(2, n -> n <= cores, n -> 2 * n).toArray();
    String[] counts = Arrays.stream(more).mapToObj(Integer::toString).toArray(String[]::new);
    List<Timing> serial = Timings.of(BENCHMARK, options -> options);
    List<Timing> parallel =
        Timings.of(
            BENCHMARK, options -> options.param("samples", "1000000").param("threads", counts));
    LinePanel byLength = LinePanel.of("Samples", "Time on one thread (ms)").withLogX().withLogY();
    LinePanel byThreads = LinePanel.of("Threads", "Speed-up at a million samples");
    double[] threads =
        IntStream.concat(IntStream.of(1), Arrays.stream(more)).asDoubleStream().toArray();
    List<List<String>> rows = new ArrayList<>();
    for (String method : serial.stream().map(ScalingReport::method).distinct().toList()) {
      double[] micros = microsOf(method, serial);
      double[] shared = microsOf(method, parallel);
      double[] gains = new double[threads.length];
      Arrays.setAll(gains, i -> i == 0 ? 1 : micros[micros.length - 1] / shared[i - 1]);
      List<String> row = new ArrayList<>(List.of("`" + method + "`"));
      Arrays.stream(micros).mapToObj(ReportFile::duration).forEach(row::add);
      Arrays.stream(gains).skip(1).mapToObj(g -> ReportFile.fixed(g, 2) + "×").forEach(row::add);
      rows.add(row);
      byLength =
          byLength.withLine(method, LENGTHS, Arrays.stream(micros).map(m -> m / 1000).toArray());
      byThreads = byThreads.withLine(method, threads, gains);
    }
    Figure.sideBySide("Scaling", byLength, byThreads).write(ReportFile.beside("scaling.png"));
    List<String> header =
        new ArrayList<>(List.of("Method", "10,000 samples", "100,000", "1,000,000"));
    Arrays.stream(counts).map(count -> count + " threads").forEach(header::add);
    new ReportFile("scaling", "Length and threads")
        .machine()
        .paragraph(
            "Two white noises at 1000 Hz; the fastest iteration of a single fork. Segments and"
                + " steps are 128 samples. `multiwavelet` has K = 10 and 31 scales from 8 to 256"
                + " Hz, `wavelet` runs the shift null from 8 to 32 Hz, `oscillations` follows one"
                + " component, which is a serial recursion, and `lsw` has 4 levels. The gain from"
                + " threads is at a million samples.")
        .table(header, rows)
        .image("Time against length, and speed-up against threads", "scaling.png")
        .write();
  }

  private static String method(Timing timing) {
    return timing.parameters().getOrDefault("method", "");
  }

  /**
   * Returns one method's times. JMH reports them in the order in which the parameters were listed.
   */
  private static double[] microsOf(String method, List<Timing> timings) {
    return timings.stream()
        .filter(t -> method(t).equals(method))
        .mapToDouble(Timing::micros)
        .toArray();
  }
}
