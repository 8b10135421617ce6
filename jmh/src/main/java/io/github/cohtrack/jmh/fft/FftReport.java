package io.github.cohtrack.jmh.fft;

import static io.github.cohtrack.jmh.fft.FftBenchmark.BATCH;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.jmh.Timings;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.jmh.report.Stopwatch;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes perf-reports/fft.md: the back ends side by side, which shows why the default chooses as it
 * does.
 */
public final class FftReport {
  private static final int[] SMOOTH = {
    64, 128, 160, 250, 256, 500, 512, 1000, 1024, 2048, 4096, 1 << 14, 1 << 16, 1 << 18, 1 << 20
  };
  private static final int[] ROUGH = {77, 127, 448, 1001, 1009, 7168, 10_007};
  private static final List<String> VECTOR_AND_RIVALS = List.of("vector", "fftw", "jtransforms");
  private static final List<String> DEFAULT_AND_RIVALS = List.of("auto", "fftw", "jtransforms");

  private static final int ROUNDS = 12;
  private static final long ROUND_NANOS = 10_000_000;
  private static final long WARM_UP_NANOS = 3_000_000_000L;
  private static final int MOST_WARM_UPS = 15;
  private static final long QUIET_JIT_MILLIS = 50;

  /** Longer transforms need no warm-up, because they run the same code as shorter ones. */
  private static final int LONGEST_WARMED = 1 << 14;

  private FftReport() {}

  public static void main(String[] args) {
    warmUp();
    ReportFile report =
        new ReportFile("fft", "FFT back ends")
            .machine()
            .paragraph(
                "Times are for one complex transform in double precision, on one thread, through"
                    + " `FftPlan.forward` with any copying that the back end needs. The back ends"
                    + " take turns in one warm JVM; each figure is the fastest of "
                    + ROUNDS
                    + " turns. `fftw` has its default settings."
                    + " [docs/backends.md](../docs/backends.md) gives the default's rule.")
            .heading("Lengths made of 2, 3 and 5")
            .paragraph("Here the default is `vector`.");
    table(report, SMOOTH, VECTOR_AND_RIVALS);
    report
        .heading("Other lengths")
        .paragraph("Here `vector` hands on to `jtransforms`, and the default is `auto`.");
    table(report, ROUGH, DEFAULT_AND_RIVALS);
    report
        .heading("Without SIMD")
        .paragraph(
            "Batches of "
                + BATCH
                + ", timed by JMH. JTransforms is called directly, with no copying.");
    scalarTable(report);
    report.write();
  }

  private static void warmUp() {
    Handover.hurry();
    List<Runnable> all = new ArrayList<>();
    for (int batch : new int[] {BATCH, 1}) {
      for (int length : SMOOTH) {
        if (length <= LONGEST_WARMED) {
          all.addAll(contestants(VECTOR_AND_RIVALS, length, batch));
        }
      }
      for (int length : ROUGH) {
        all.addAll(contestants(DEFAULT_AND_RIVALS, length, batch));
      }
    }
    // A vector loop that still waits for C2 would be timed at hundreds of times its real cost.
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    for (int warmUp = 0; warmUp < MOST_WARM_UPS; warmUp++) {
      long compiledBefore = jit.getTotalCompilationTime();
      long start = System.nanoTime();
      while (System.nanoTime() - start < WARM_UP_NANOS) {
        all.forEach(work -> Stopwatch.meanMicros(work, ROUND_NANOS / 10));
      }
      if (jit.getTotalCompilationTime() - compiledBefore < QUIET_JIT_MILLIS) {
        break;
      }
    }
  }

  private static void table(ReportFile report, int[] lengths, List<String> backends) {
    List<String> header = new ArrayList<>(List.of("Length"));
    available(backends).forEach(name -> header.add("`" + name + "`, batch of " + BATCH));
    available(backends).forEach(name -> header.add("`" + name + "`, alone"));
    List<List<String>> rows = new ArrayList<>();
    for (int length : lengths) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(length)));
      for (int batch : new int[] {BATCH, 1}) {
        for (double micros : fastest(contestants(backends, length, batch))) {
          row.add(ReportFile.duration(micros / batch));
        }
      }
      rows.add(row);
    }
    report.table(header, rows);
  }

  private static void scalarTable(ReportFile report) {
    String scalar = Timings.name(FftBenchmark.class, "scalar");
    String jtransforms = Timings.name(FftBenchmark.class, "jtransforms");
    List<String> lengths = List.of("128", "1000", "4096");
    List<Timing> timings =
        Timings.of(
            List.of(scalar, jtransforms),
            options ->
                options
                    .param("length", lengths.toArray(String[]::new))
                    .warmupIterations(2)
                    .measurementIterations(3));
    List<List<String>> rows = new ArrayList<>();
    for (String length : lengths) {
      rows.add(List.of(length, cell(timings, scalar, length), cell(timings, jtransforms, length)));
    }
    report.table(List.of("Length", "`vector` on scalar kernels", "JTransforms"), rows);
  }

  private static String cell(List<Timing> timings, String benchmark, String length) {
    return timings.stream()
        .filter(t -> t.benchmark().equals(benchmark) && t.parameters().containsValue(length))
        .map(t -> ReportFile.duration(t.micros() / BATCH))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> available(List<String> names) {
    List<String> usable =
        FftBackend.all().stream()
            .filter(b -> b.unavailableReason().isEmpty())
            .map(FftBackend::name)
            .toList();
    return names.stream().filter(usable::contains).toList();
  }

  private static List<RepeatedFft> contestants(List<String> backends, int length, int batch) {
    return available(backends).stream().map(name -> RepeatedFft.of(name, length, batch)).toList();
  }

  /**
   * Returns each contestant's best time in microseconds. Taking turns spreads a period of noise on
   * the machine among all contestants.
   */
  private static double[] fastest(List<RepeatedFft> contestants) {
    double[] best = new double[contestants.size()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.min(best[i], Stopwatch.meanMicros(contestants.get(i), ROUND_NANOS));
      }
    }
    return best;
  }
}
