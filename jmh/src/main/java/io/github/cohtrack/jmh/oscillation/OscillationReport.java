package io.github.cohtrack.jmh.oscillation;

import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.Signal;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.oscillation.TrackedOscillations;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.LinePanel;
import io.github.cohtrack.simulate.Oscillations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Writes how well oscillations are tracked, on the examples of Van Zaen et al. and on EEG. */
public final class OscillationReport {
  private static final int SEEDS = 200;
  private static final String DATA = "cohtrack.test.data";
  private static final OscillationTracker TWO =
      OscillationTracker.ofStart(0.14, 0.16).withBeta(0.95).withGamma(1);
  private static final OscillationTracker THREE = OscillationTracker.ofStart(0.1, 0.2, 0.45);

  private OscillationReport() {}

  public static void main(String[] args) {
    ReportFile report = new ReportFile("oscillations", "Oscillation tracking and synchronisation");
    report.paragraph(
        "Simulated frequencies are in cycles a sample, and their figures rest on %d seeds."
            .formatted(SEEDS));
    draw(report);
    twoTones(report);
    threeComponents(report);
    channels(report);
    SynchronyStudy.addTo(report);
    alpha(report);
    report.write();
  }

  private static List<TrackedOscillations> run(
      OscillationTracker tracker, LongFunction<Oscillations> simulator) {
    return tracker.trackTrialsJointly(
        LongStream.range(0, SEEDS).mapToObj(simulator).map(Oscillations::channels).toList());
  }

  private static void draw(ReportFile report) {
    Figure.sideBySide(
            "Tracked frequencies, seed 1",
            panel(TWO, Oscillations.twoTones(1)).withTitle("Two tones"),
            panel(THREE, Oscillations.threeComponents(1)).withTitle("Three components"))
        .write(ReportFile.beside("oscillations-tracks.png"));
    report.image("Tracked and true frequencies", "oscillations-tracks.png");
  }

  private static LinePanel panel(OscillationTracker tracker, Oscillations simulated) {
    TrackedOscillations result = tracker.track(simulated.signal());
    LinePanel panel = LinePanel.of("Sample", "Cycles a sample");
    for (int k = 0; k < simulated.componentCount(); k++) {
      panel =
          panel
              .withLine("Tracker " + (k + 1), result.times(), result.frequency(k))
              .withReference("", result.times(), simulated.truth(k));
    }
    return panel;
  }

  private static void twoTones(ReportFile report) {
    report
        .heading("Two tones")
        .paragraph(
            "The paper's equation 5, with β = δ = 0.95 and γ = 1. A run's error is the largest of"
                + " either tracker. In the last samples the filter meets the record's mirror"
                + " image.")
        .table(
            List.of("Samples", "Median run", "Worst run", "Runs within 0.002"),
            List.of(toneErrors(950), toneErrors(1000)));
  }

  private static List<String> toneErrors(int end) {
    double[] worst =
        run(TWO, Oscillations::twoTones).stream()
            .mapToDouble(
                r ->
                    Math.max(
                        worstError(r.frequency(0), 0.1, end), worstError(r.frequency(1), 0.2, end)))
            .toArray();
    return List.of(
        "200 to " + end,
        fixed(quantile(worst, 0.5), 4),
        fixed(quantile(worst, 1), 4),
        percent(Arrays.stream(worst).filter(error -> error <= 0.002).count(), SEEDS));
  }

  private static double worstError(double[] frequency, double truth, int end) {
    return Arrays.stream(frequency, 200, end).map(f -> Math.abs(f - truth)).max().orElseThrow();
  }

  private static void threeComponents(ReportFile report) {
    report
        .heading("Three components that cross")
        .paragraph(
            "The paper's figure 4, taken as 1000 samples. The error compares the sorted"
                + " frequencies, so it ignores who follows what. A tracker has kept its identity"
                + " if, over the last 50 samples, it lies nearer to its own component than to any"
                + " other. The falling chirp crosses both of the others.")
        .table(
            List.of(
                "Setting", "Median error", "Jump kept", "Rising kept", "Falling kept", "All kept"),
            List.of(
                crossings("The paper's: β 0.975, δ 0.95, γ 0.95", THREE),
                crossings("The same, nearest zero only", THREE.withNearestZero(true)),
                crossings("Faster: β 0.95, δ 0.9", THREE.withBeta(0.95).withDelta(0.9)),
                crossings(
                    "Faster, with weak zeros: γ 0.5",
                    THREE.withBeta(0.95).withDelta(0.9).withGamma(0.5))))
        .paragraph(
            "The paper shows one run in which the trackers pass through each other. Nothing in the"
                + " method remembers a track's slope, so do not count on that. A large jump can"
                + " also leave a tracker stranded, as in the picture.");
  }

  private static List<String> crossings(String setting, OscillationTracker tracker) {
    Oscillations simulated = Oscillations.threeComponents(0);
    List<double[]> truth = IntStream.range(0, 3).mapToObj(simulated::truth).toList();
    int length = truth.get(0).length;
    double[] errors = new double[SEEDS * length * 3];
    int filled = 0;
    int[] kept = new int[4];
    for (TrackedOscillations result : run(tracker, Oscillations::threeComponents)) {
      List<double[]> found = IntStream.range(0, 3).mapToObj(result::frequency).toList();
      for (int n = 0; n < length; n++) {
        double[] tracked = sortedAt(found, n);
        double[] real = sortedAt(truth, n);
        for (int k = 0; k < 3; k++) {
          errors[filled++] = Math.abs(tracked[k] - real[k]);
        }
      }
      int[] keepers = IntStream.range(0, 3).filter(k -> endsOn(found.get(k), truth, k)).toArray();
      Arrays.stream(keepers).forEach(k -> kept[k]++);
      kept[3] += keepers.length == 3 ? 1 : 0;
    }
    List<String> row = new ArrayList<>(List.of(setting, fixed(quantile(errors, 0.5), 4)));
    Arrays.stream(kept).forEach(count -> row.add(percent(count, SEEDS)));
    return row;
  }

  private static double[] sortedAt(List<double[]> series, int sample) {
    return series.stream().mapToDouble(one -> one[sample]).sorted().toArray();
  }

  private static boolean endsOn(double[] track, List<double[]> truth, int own) {
    double distance = Math.abs(ending(track) - ending(truth.get(own)));
    return truth.stream().allMatch(other -> Math.abs(ending(track) - ending(other)) >= distance);
  }

  private static double ending(double[] series) {
    return Arrays.stream(series, series.length - 50, series.length).average().orElseThrow();
  }

  private static void channels(ReportFile report) {
    double single = variance(1);
    List<List<String>> rows = new ArrayList<>();
    for (int count : new int[] {1, 2, 4, 8}) {
      double variance = variance(count);
      rows.add(List.of("" + count, fixed(Math.sqrt(variance), 6), fixed(single / variance, 2)));
    }
    report
        .heading("Several channels")
        .paragraph("One tone, 10 dB above each channel's own noise; samples 400 to 950.")
        .table(List.of("Channels", "RMS error", "Variance falls by"), rows);
  }

  private static double variance(int channels) {
    return run(OscillationTracker.ofStart(0.1), seed -> Oscillations.sharedTone(channels, seed))
        .stream()
        .flatMapToDouble(result -> Arrays.stream(result.frequency(0), 400, 950))
        .map(frequency -> Math.pow(frequency - 0.1, 2))
        .average()
        .orElseThrow();
  }

  private static void alpha(ReportFile report) {
    report.heading("Alpha in real EEG");
    String folder = System.getProperty(DATA, "");
    if (folder.isEmpty()) {
      report.paragraph("Not measured: `-D" + DATA + "` does not name the folder of recordings.");
      return;
    }
    Path root = Path.of(System.getProperty("cohtrack.root", "."));
    List<List<String>> rows = new ArrayList<>();
    try (Recording recording =
        Recording.open(root.resolve(folder).resolve("recordings/S004R02.edf"))) {
      for (String names : List.of("O1", "Oz", "O2", "O1, Oz, O2")) {
        List<Signal> channels = recording.read(List.of(names.split(", ", -1)));
        double[] hertz =
            OscillationTracker.ofStart(13).withBand(6, 20).trackJointly(channels).frequency(0);
        rows.add(
            List.of(
                names,
                fixed(quantile(hertz, 0.5), 2),
                fixed(quantile(hertz, 0.05), 2) + " to " + fixed(quantile(hertz, 0.95), 2)));
      }
    }
    report
        .paragraph(
            "`S004R02.edf` (eyes closed) of PhysioNet's EEG Motor Movement/Imagery Dataset, by"
                + " Schalk et al. The band is 6 to 20 Hz, and the tracker starts at 13 Hz.")
        .table(List.of("Channels", "Median (Hz)", "Middle 90% (Hz)"), rows);
  }

  private static double quantile(double[] values, double share) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  static String percent(long count, long total) {
    return fixed(100.0 * count / total, 1) + "%";
  }
}
