package io.github.cohtrack.jmh.autotrack;

import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.jmh.autotrack.Errors.Measure;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.simulate.BandScenario;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes perf-reports/autotrack.md, and fails if the tracker misses one of its bounds. */
public final class AutotrackReport {
  private static final String PICTURE = "autotrack.png";
  private static final double[] BOUNDS = {0.035, 0.06, 0.065, 0.01};
  private static final double MOST_RATIO_IN_BAND = 1.1;

  private final ReportFile report =
      new ReportFile("autotrack", "Accuracy of the cross-validated tracker");
  private final List<String> missed = new ArrayList<>();

  private AutotrackReport() {}

  public static void main(String[] args) throws IOException {
    new AutotrackReport().write();
  }

  private void write() throws IOException {
    report.paragraph(
        """
        Errors in coherence against the truth, pooled over seeds 1 to %d. Both trackers use segments
        of 128 samples (63 bins), and the z-tracker smooths with alpha 0.9. The multiwavelet has K = 10
        and 31 scales from 8 to 256 Hz, read at the segments' centres. Each method is judged on its own
        cells, ends included. The tracker's constants were chosen on other seeds and other settings;
        [docs/autotrack.md](../docs/autotrack.md) lists those, and describes the scenarios.
        """
            .formatted(Errors.SEEDS));
    List<Errors> broad =
        List.of(
            new Errors("scenario1", seed -> new Trial(Scenarios.slowTriangle(seed))),
            new Errors("scenario2", seed -> new Trial(Scenarios.fastTriangle(seed))),
            new Errors("scenario3", seed -> new Trial(Scenarios.rampsAndDrops(seed))),
            new Errors("uncoupled", seed -> new Trial(Scenarios.uncoupled(seed))),
            new Errors("triangle every 0.5 s", seed -> Trial.triangle(500, 50_000, seed)),
            new Errors("triangle every 0.2 s", seed -> Trial.triangle(200, 50_000, seed)));
    List<Errors> banded =
        Arrays.stream(BandScenario.values())
            .map(one -> new Errors(nameOf(one), seed -> new Trial(one.simulate(seed))))
            .toList();
    broadTable(broad);
    bandTable("Coupled in one band: all cells", banded, Measure.ALL_CELLS, 1);
    bandTable(
        "Coupled in one band: its cells only", banded, Measure.BAND_CELLS, MOST_RATIO_IN_BAND);
    meansTable(Stream.concat(broad.stream(), banded.stream()).toList());
    picture();
    report.write();
    if (!missed.isEmpty()) {
      throw new IllegalStateException("The tracker misses its bound on " + missed);
    }
  }

  private void broadTable(List<Errors> scenarios) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < scenarios.size(); i++) {
      Errors errors = scenarios.get(i);
      List<String> row = row(errors, Measure.ALL_CELLS);
      double error = errors.pooled(Measure.ALL_CELLS, Method.AUTOTRACK);
      row.add(i < BOUNDS.length ? BOUNDS[i] + ", " + verdict(errors, error <= BOUNDS[i]) : "");
      rows.add(row);
    }
    report
        .heading("Coupled at every frequency")
        .paragraph(
            "RMS error per cell. The last two change within a few segments, and the truth is still"
                + " each segment's mean.")
        .table(header("bound"), rows);
  }

  private void bandTable(String title, List<Errors> scenarios, Measure measure, double bound) {
    List<List<String>> rows = new ArrayList<>();
    for (Errors errors : scenarios) {
      double ratio =
          errors.pooled(measure, Method.AUTOTRACK) / errors.pooled(measure, Method.ZTRACK);
      List<String> row = row(errors, measure);
      row.add(fixed(ratio, 2) + ", " + verdict(errors, ratio < bound));
      row.add(errors.wins(measure) + " of " + Errors.SEEDS);
      rows.add(row);
    }
    report
        .heading(title)
        .paragraph("RMS error per cell. The ratio to the z-tracker must be under " + bound + ".")
        .table(header("ratio", "seeds better than the z-tracker"), rows);
  }

  private void meansTable(List<Errors> scenarios) {
    report
        .heading("Averages over the coupled band")
        .paragraph(
            "RMS error of the band's mean at each time, which is the measure of Halliday et al."
                + " Averaging removes much of the other methods' noise, and none of any bias.")
        .table(header(), scenarios.stream().map(one -> row(one, Measure.BAND_MEAN)).toList())
        .heading("Bias inside the coupled band")
        .paragraph("The mean of estimate less truth.")
        .table(header(), scenarios.stream().map(one -> row(one, Measure.BAND_BIAS)).toList());
  }

  private void picture() throws IOException {
    CoupledPair pair = BandScenario.BURSTS.simulate(1);
    Trial trial = new Trial(pair);
    List<HeatMap> panels = new ArrayList<>();
    double[] hertz = Method.ZTRACK.coherence(trial).frequencies();
    panels.add(panel("truth", pair.truthBySegment(Trial.SEGMENT, hertz)));
    for (Method method : Method.values()) {
      panels.add(panel(method.label, method.coherence(trial)));
    }
    Figure.grid("Bursts at 15-45 Hz, seed 1", 1, panels).write(ReportFile.beside(PICTURE));
    report.heading("One trial").image("The truth and three estimates of it", PICTURE);
  }

  private static HeatMap panel(String title, TimeFrequencyMap map) {
    return HeatMap.of(map, "Coherence").withTitle(title).withRange(0, 1).withFrequencyRange(8, 150);
  }

  private String verdict(Errors errors, boolean met) {
    if (!met) {
      missed.add(errors.scenario);
    }
    return met ? "met" : "**missed**";
  }

  private static List<String> header(String... more) {
    List<String> header = new ArrayList<>(List.of("scenario"));
    Arrays.stream(Method.values()).forEach(method -> header.add(method.label));
    header.addAll(List.of(more));
    return header;
  }

  private static List<String> row(Errors errors, Measure measure) {
    List<String> row = new ArrayList<>(List.of(errors.scenario));
    for (Method method : Method.values()) {
      row.add(fixed(errors.pooled(measure, method), 3));
    }
    return row;
  }

  private static String nameOf(BandScenario scenario) {
    return scenario.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
