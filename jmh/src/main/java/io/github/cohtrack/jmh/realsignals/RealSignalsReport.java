package io.github.cohtrack.jmh.realsignals;

import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.jmh.report.ReportFile;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes perf-reports/real-signals.md. A figure that is out of bounds is in bold. */
public final class RealSignalsReport {
  private static final double LEAST_FLAGGED = 0.03;
  private static final double MOST_FLAGGED = 0.07;
  private static final double MOST_EXCESS = 0.04;
  private static final int MIXTURES = 6;
  private static final List<Double> COHERENCES = List.of(0.2, 0.5, 0.8);

  private final ReportFile report = new ReportFile("real-signals", "Truth on real signals");
  private final List<Family> families = new ArrayList<>(Family.simulated());

  private RealSignalsReport() {}

  public static void main(String[] args) {
    new RealSignalsReport().write();
  }

  private void write() {
    if (Recordings.available()) {
      families.addAll(Recordings.families());
    }
    report.paragraph(
        """
        Every method has its default settings. The first nine families are those of `RealisticScenario`.
        The others are cut from public recordings: EEG from PhysioNet's EEG Motor Movement/Imagery set;
        pressure, breathing, pulse and ECG from its MIMIC database and its 2015 challenge; and 7.6 s of EMG
        during walking. Pairs from one recording overlap one another, so those figures are less sure.
        [Real signals](../docs/real-signals.md) explains the remedies.
        """);
    unrelated();
    mixtures();
    new Cases(report, families).write();
    report.write();
  }

  private void unrelated() {
    List<Subject> subjects = List.of(Subject.values());
    Map<Family, Map<Subject, Reading>> readings = new LinkedHashMap<>();
    for (Family family : families) {
      Map<Subject, Reading> row = new EnumMap<>(Subject.class);
      for (Subject subject : subjects) {
        row.put(
            subject,
            Reading.pooled(subject.draws, draw -> subject.read(family.unrelated().apply(draw), 0)));
      }
      readings.put(family, row);
    }
    Map<Subject, Reading> white = readings.values().iterator().next();
    report
        .heading("Unrelated pairs: false positives")
        .paragraph(
            "The share of cells above `chance`, or under p = 0.05; it should be 3 to 7%. The published"
                + " z-tracker (`--whiten off`) is held against `null_limit`. Pairs for each family: "
                + subjects.stream()
                    .map(s -> s.label + " " + s.draws)
                    .collect(Collectors.joining(", "))
                + ".");
    table(
        subjects,
        readings,
        (subject, reading) ->
            marked(
                percent(reading.flagged()),
                reading.flagged() >= LEAST_FLAGGED && reading.flagged() <= MOST_FLAGGED));
    report
        .heading("Unrelated pairs: bias")
        .paragraph(
            """
            The mean coherence, or index. It should be within 0.04 of that on white noise. `wavelet` and `sync`
            are not whitened, since they are there to follow rhythms. A narrow rhythm keeps in step for longer by
            chance, which raises their means and their chance levels alike: read them by their tests.
            """);
    table(
        subjects,
        readings,
        (subject, reading) ->
            marked(
                fixed(reading.mean(), 3),
                subject == Subject.WAVELET
                    || subject == Subject.SYNC
                    || Math.abs(reading.mean() - Objects.requireNonNull(white.get(subject)).mean())
                        <= MOST_EXCESS));
    report
        .heading("Unrelated pairs: tests of the time average")
        .paragraph(
            "The share with p ≤ 0.05: of the rows for `wavelet`, and of the pairs for `sync`, where chance"
                + " alone moves it by 3 points.");
    table(
        List.of(Subject.WAVELET, Subject.SYNC),
        readings,
        (subject, reading) -> percent(reading.rejected()));
  }

  private void table(
      List<Subject> subjects,
      Map<Family, Map<Subject, Reading>> readings,
      BiFunction<Subject, Reading, String> cell) {
    List<List<String>> rows = new ArrayList<>();
    readings.forEach(
        (family, row) ->
            rows.add(
                line(
                    family.name(),
                    subjects.stream()
                        .map(s -> cell.apply(s, Objects.requireNonNull(row.get(s)))))));
    report.table(line("family", subjects.stream().map(subject -> subject.label)), rows);
  }

  private void mixtures() {
    List<Subject> subjects = List.of(Subject.ZTRACK, Subject.AUTOTRACK, Subject.MULTIWAVELET);
    List<List<String>> means = new ArrayList<>();
    List<List<String>> coverage = new ArrayList<>();
    for (Family family : families) {
      family
          .mixed()
          .ifPresent(
              mixer -> {
                List<List<Reading>> row =
                    subjects.stream().map(subject -> mixed(subject, mixer)).toList();
                means.add(
                    line(
                        family.name(),
                        row.stream().map(r -> joined(r, one -> fixed(one.mean(), 2)))));
                coverage.add(
                    line(
                        family.name(),
                        Stream.of(row.get(0), row.get(2))
                            .map(r -> joined(r, one -> fixed(100 * one.covered(), 0)))));
              });
    }
    report
        .heading("Mixtures: the mean coherence")
        .paragraph(
            "Pairs with y = √c·x + √(1 - c)·u, where u is an unrelated signal like x; %d for each of c = 0.2, 0.5 and 0.8."
                .formatted(MIXTURES))
        .table(line("family", subjects.stream().map(subject -> subject.label)), means)
        .heading("Mixtures: coverage of the 95% limits")
        .paragraph(
            """
            The percentage of cells whose limits hold c. Where the powers of x and u change with time, so
            does their mixture's true coherence, and c is only its long-run value. That is why the rows with
            randomised phases, which keep a recording's spectrum and make it steady, are better covered.
            """)
        .table(List.of("family", Subject.ZTRACK.label, Subject.MULTIWAVELET.label), coverage);
  }

  private static List<Reading> mixed(Subject subject, Family.Mixer mixer) {
    return COHERENCES.stream()
        .map(c -> Reading.pooled(MIXTURES, draw -> subject.read(mixer.pair(c, draw), c)))
        .toList();
  }

  private static String joined(List<Reading> readings, Function<Reading, String> figure) {
    return readings.stream().map(figure).collect(Collectors.joining(", "));
  }

  static List<String> line(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  static String percent(double share) {
    return fixed(100 * share, 1) + "%";
  }

  private static String marked(String figure, boolean withinBounds) {
    return withinBounds ? figure : "**" + figure + "**";
  }
}
