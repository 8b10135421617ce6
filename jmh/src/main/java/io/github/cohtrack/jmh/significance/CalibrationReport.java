package io.github.cohtrack.jmh.significance;

import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Seeds;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.significance.Inference;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.TestedCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.simulate.SignalPair;
import io.github.cohtrack.simulate.WanderingRhythms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Writes how well each null of wavelet coherence matches the truth on unrelated signals. */
public final class CalibrationReport {
  private static final int PAIRS = 200;
  private static final int SEEDS = 100;
  private static final int SURROGATES = 39;
  private static final int LENGTH = 10_000;
  private static final double LEVEL = 0.05;
  private static final Engine ENGINE = Engine.standard().withThreads(1);

  private static final List<IntFunction<NullModel>> NULLS =
      List.of(
          seed -> NullModel.shifts(),
          seed -> NullModel.moments(),
          seed -> NullModel.fourier(SURROGATES, seed),
          seed -> NullModel.aaft(SURROGATES, seed));

  private CalibrationReport() {}

  private record Pair(Signal x, Signal y) {
    Pair(SignalPair pair) {
      this(pair.x(), pair.y());
    }
  }

  /** One row of one analysis, reduced to what the tables need. */
  private record Outcome(
      boolean tested,
      double mean,
      double meanSquare,
      double nullMean,
      double nullSd,
      double nullSdOfMean,
      double flagged,
      double aboveTwoSd,
      double meanPValue) {
    Outcome(TestedCoherence result) {
      this(
          result.inference().get(0) == Inference.POSSIBLE,
          result.mean()[0],
          meanSquareOf(result.magnitude().values()),
          result.nullMean()[0],
          result.nullSd()[0],
          result.nullSdOfMean()[0],
          share(result.pValue().values(), p -> p < LEVEL),
          share(result.score().values(), score -> score > 2),
          result.meanPValue()[0]);
    }
  }

  public static void main(String[] args) {
    ReportFile report = new ReportFile("calibration", "Calibration of the wavelet coherence nulls");
    report.paragraph(
        "Each table tests "
            + PAIRS
            + " unrelated pairs of 1000 s at 10 Hz, with windows of 12 periods and "
            + SURROGATES
            + " surrogates. The truth is what the pairs' own magnitudes did; each null's figures"
            + " are averaged over the pairs that it could test. Without `phase only`, magnitudes"
            + " are in units of the truth's root mean square. A right null flags 5% of windows and"
            + " of time averages; for time averages, sampling alone gives 2% to 8%.");
    report.paragraph(
        "Shifts and surrogates keep each pair's own power, which varies between pairs. Their sd of"
            + " the time average is therefore below the truth's, even where their test is right.");
    List<Pair> paper = pairs(PAIRS, seed -> new Pair(WanderingRhythms.unrelated(seed)));
    bothMeasures(report, "White noise", pairs(PAIRS, seed -> noise(0, LENGTH, seed)), 0.6);
    bothMeasures(report, "Red noise", pairs(PAIRS, seed -> noise(0.99, LENGTH, -1 - seed)), 0.6);
    bothMeasures(report, "The paper's signals", paper, 0.3);
    bothMeasures(report, "The paper's signals", paper, 0.6);
    report.heading("The paper's signals at 0.45 Hz, on the edge of a peak");
    table(report, paper, row(0.45), false, NULLS);
    report.heading("The paper's signals at 0.15 Hz, phase only, whole record");
    table(report, paper, row(0.15).withPhaseOnly(true).withWholeRecord(), true, NULLS);
    longRecords(report);
    falseDiscoveries(report, paper);
    detection(report);
    RosslerFigures.addTo(report, ENGINE);
    report.write();
  }

  private static void bothMeasures(ReportFile report, String name, List<Pair> pairs, double hertz) {
    for (boolean phaseOnly : new boolean[] {true, false}) {
      report.heading(name + " at " + hertz + " Hz" + (phaseOnly ? ", phase only" : ""));
      table(report, pairs, row(hertz).withPhaseOnly(phaseOnly), phaseOnly, NULLS);
    }
  }

  private static void longRecords(ReportFile report) {
    report.heading("White noise at 0.6 Hz, ten times as long");
    report.paragraph(SEEDS + " pairs, long enough that the shifts are only a sample.");
    table(
        report,
        pairs(SEEDS, seed -> noise(0, 10 * LENGTH, seed)),
        row(0.6),
        false,
        NULLS.subList(0, 2));
  }

  private static void table(
      ReportFile report,
      List<Pair> pairs,
      WaveletCoherence test,
      boolean phaseOnly,
      List<IntFunction<NullModel>> nulls) {
    List<List<Outcome>> byNull = nulls.stream().map(model -> run(pairs, test, model)).toList();
    List<Outcome> any = byNull.get(0);
    double mean = average(any, Outcome::mean);
    double meanSquare = average(any, Outcome::meanSquare);
    double unit = phaseOnly ? 1 : Math.sqrt(meanSquare);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "truth",
            fixed(mean / unit, 3),
            fixed(Math.sqrt(meanSquare - mean * mean) / unit, 3),
            fixed(Math.sqrt(average(any, one -> Math.pow(one.mean - mean, 2))) / unit, 3),
            "",
            "",
            "",
            ""));
    for (int i = 0; i < nulls.size(); i++) {
      List<Outcome> tested = byNull.get(i).stream().filter(Outcome::tested).toList();
      rows.add(
          List.of(
              nulls.get(i).apply(0).name(),
              fixed(average(tested, Outcome::nullMean) / unit, 3),
              fixed(average(tested, Outcome::nullSd) / unit, 3),
              fixed(average(tested, Outcome::nullSdOfMean) / unit, 3),
              percent(average(tested, Outcome::flagged)),
              percent(average(tested, Outcome::aboveTwoSd)),
              percent(average(tested, one -> one.meanPValue <= LEVEL ? 1 : 0)),
              Integer.toString(pairs.size() - tested.size())));
    }
    report.table(
        List.of(
            "Null",
            "Mean",
            "Sd",
            "Sd of time average",
            "Windows at p < 0.05",
            "Windows above 2 sd",
            "Time averages at p ≤ 0.05",
            "Pairs with no test"),
        rows);
  }

  private static void falseDiscoveries(ReportFile report, List<Pair> pairs) {
    WaveletCoherence test = row(0.1).withHighestFrequency(1);
    double any =
        average(
            pairs,
            pair ->
                share(test.test(pair.x, pair.y, ENGINE).meanQValue(), q -> q <= LEVEL) > 0 ? 1 : 0);
    report.heading("False discoveries across frequencies");
    report.paragraph(
        "On 48 rows from 0.1 to 1 Hz, the shift null gave some row a q-value of 0.05 or less in "
            + percent(any)
            + " of the "
            + pairs.size()
            + " unrelated pairs of the paper's signals. The correction promises 5% at most.");
  }

  private static void detection(ReportFile report) {
    List<Pair> pairs = pairs(SEEDS, seed -> new Pair(WanderingRhythms.shared(PAIRS + seed)));
    List<List<String>> rows = new ArrayList<>();
    for (IntFunction<NullModel> model : NULLS) {
      List<String> cells = new ArrayList<>(List.of(model.apply(0).name()));
      for (double hertz : new double[] {0.6, 0.3}) {
        List<Outcome> outcomes = run(pairs, row(hertz), model);
        cells.add(Long.toString(outcomes.stream().filter(one -> one.meanPValue <= LEVEL).count()));
      }
      rows.add(cells);
    }
    report.heading("The paper's example");
    report.paragraph("Of " + SEEDS + " seeds, how many have a time average with p ≤ 0.05.");
    report.table(List.of("Null", "Shared 0.6 Hz", "Independent 0.3 Hz"), rows);
  }

  private static List<Outcome> run(
      List<Pair> pairs, WaveletCoherence test, IntFunction<NullModel> model) {
    return IntStream.range(0, pairs.size())
        .parallel()
        .mapToObj(i -> test.withNull(model.apply(i)).test(pairs.get(i).x, pairs.get(i).y, ENGINE))
        .map(Outcome::new)
        .toList();
  }

  private static WaveletCoherence row(double hertz) {
    return WaveletCoherence.standard().withLowestFrequency(hertz).withHighestFrequency(hertz);
  }

  private static List<Pair> pairs(int count, IntFunction<Pair> fromSeed) {
    return IntStream.range(0, count).mapToObj(fromSeed).toList();
  }

  /** Two first-order autoregressive noises. */
  private static Pair noise(double memory, int length, long seed) {
    Random random = Seeds.random(seed);
    double[][] noises = new double[2][length];
    for (double[] samples : noises) {
      samples[0] = random.nextGaussian() / Math.sqrt(1 - memory * memory);
      for (int n = 1; n < length; n++) {
        samples[n] = memory * samples[n - 1] + random.nextGaussian();
      }
    }
    return new Pair(Signal.of(noises[0], 10), Signal.of(noises[1], 10));
  }

  private static <T> double average(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElse(Double.NaN);
  }

  private static double meanSquareOf(double[] cells) {
    return Arrays.stream(cells).filter(Double::isFinite).map(v -> v * v).average().orElseThrow();
  }

  private static double share(double[] values, DoublePredicate condition) {
    return (double) Arrays.stream(values).filter(condition).count()
        / Arrays.stream(values).filter(Double::isFinite).count();
  }

  private static String percent(double share) {
    return fixed(100 * share, 1) + "%";
  }
}
