package io.github.cohtrack.jmh.wavelet;

import static io.github.cohtrack.jmh.report.ReportFile.duration;
import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.jmh.Timings;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.report.ReportFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes perf-reports/paper-timing.md. Arguments name the back ends; the default is all. */
public final class PaperTimingReport {
  private static final Method TRACKER = new Method("tracker", "z-tracker, T = 128, smoothed");
  private static final Method PAPERS_WAY = new Method("papersWay", "multiwavelet, the paper's way");
  private static final Method EVERY_SAMPLE =
      new Method("everySample", "multiwavelet, every sample");
  private static final Method AT_CENTRES = new Method("atCentres", "multiwavelet, segment centres");
  private static final List<Method> METHODS =
      List.of(TRACKER, PAPERS_WAY, EVERY_SAMPLE, AT_CENTRES);

  private final List<String> backends;
  private final List<Timing> timings;

  private record Method(String name, String label) {
    String benchmark() {
      return Timings.name(PaperTimingBenchmark.class, name);
    }
  }

  private PaperTimingReport(List<String> backends) {
    this.backends = backends;
    timings =
        Timings.of(
            METHODS.stream().map(Method::benchmark).toList(),
            options -> options.param("backend", backends.toArray(String[]::new)));
  }

  public static void main(String[] names) {
    List<String> available =
        FftBackend.all().stream()
            .filter(backend -> backend.unavailableReason().isEmpty())
            .map(FftBackend::name)
            .toList();
    new PaperTimingReport(names.length > 0 ? List.of(names) : available).write();
  }

  private void write() {
    List<String> header = row("", backend -> "`" + backend + "`");
    List<List<String>> times = new ArrayList<>();
    List<List<String>> ratios = new ArrayList<>();
    for (Method method : METHODS) {
      times.add(row(method.label, backend -> duration(micros(method, backend))));
      if (!method.equals(TRACKER)) {
        ratios.add(row(method.label, backend -> fixed(ratio(method, TRACKER, backend), 1)));
      }
    }
    new ReportFile("paper-timing", "The z-tracker paper's timing comparison")
        .paragraph(
            "Halliday et al. (2018), section 3.8, time both methods on scenario 1: two signals of"
                + " 200,000 samples, and 10 wavelets at each of 31 scales. Here each is timed from"
                + " arrays to coherence, on one thread, on each FFT back end. At every sample, most"
                + " of the inverse FFTs are fused with the filter, and are the same on all back"
                + " ends.")
        .machine()
        .table(header, times)
        .heading("Multiwavelet time over z-tracker time")
        .paragraph("The paper measured **about 50**, in MATLAB.")
        .table(header, ratios)
        .heading("Operation counts")
        .table(
            List.of("Counting n·ln n for an FFT", "z-tracker", "multiwavelet", "ratio"), counts())
        .heading("Why they differ")
        .paragraph(explanation(backends.get(0)))
        .write();
  }

  private static List<List<String>> counts() {
    int segments = Paper.SAMPLES / Paper.SEGMENT;
    double perSegment = Paper.SEGMENT * Math.log(Paper.SEGMENT);
    double perRecord = Paper.SAMPLES * Math.log(Paper.SAMPLES);
    return List.of(
        count(
            "the paper's formulas, 4L and 2·31·(K + 1) FFTs",
            4 * segments * perSegment,
            2 * Paper.SCALES * (Paper.WAVELETS + 1) * perRecord),
        count(
            "as run here: two tapers share an FFT, and all scales a forward one",
            2 * segments * perSegment,
            (2 + 2 * Paper.SCALES * Paper.WAVELETS) * perRecord));
  }

  private static List<String> count(String label, double tracker, double multiwavelet) {
    return List.of(
        label,
        fixed(tracker / 1e6, 1) + " million",
        fixed(multiwavelet / 1e6, 0) + " million",
        fixed(multiwavelet / tracker, 0));
  }

  private String explanation(String backend) {
    return """
    The counts put the two methods two to three orders of magnitude apart, yet the paper \
    measured 50. It attributes the gap to the z-tracker's other steps in each segment. In \
    MATLAB, long FFTs run as compiled code and a loop over 1562 segments does not. Here both \
    methods are compiled, and with `%s` the paper's way takes %s times as long as the \
    z-tracker. Two effects that the counts leave out pull that figure in opposite directions: \
    the z-tracker also has its logarithms and its filter to compute, and an FFT of 200,000 \
    points overflows the cache, where one of 128 does not.

    The rest of the gap belongs to the algorithm, not to wavelets. A wavelet is short and \
    covers a limited band, so it needs neither the record's length nor the full rate. Short \
    blocks at reduced rates give the same map %s times sooner. Of that map the paper's \
    comparison uses only the segment centres, one sample in 128. Computing just those is %s \
    times faster than the paper's way, and takes %s times as long as the z-tracker.
    """
        .formatted(
            backend,
            fixed(ratio(PAPERS_WAY, TRACKER, backend), 0),
            fixed(ratio(PAPERS_WAY, EVERY_SAMPLE, backend), 1),
            fixed(ratio(PAPERS_WAY, AT_CENTRES, backend), 0),
            fixed(ratio(AT_CENTRES, TRACKER, backend), 1));
  }

  private List<String> row(String label, Function<String, String> cell) {
    List<String> row = new ArrayList<>(List.of(label));
    backends.forEach(backend -> row.add(cell.apply(backend)));
    return row;
  }

  private double ratio(Method slower, Method faster, String backend) {
    return micros(slower, backend) / micros(faster, backend);
  }

  private double micros(Method method, String backend) {
    return timings.stream()
        .filter(timing -> timing.benchmark().equals(method.benchmark()))
        .filter(timing -> backend.equals(timing.parameters().get("backend")))
        .findFirst()
        .orElseThrow()
        .micros();
  }
}
