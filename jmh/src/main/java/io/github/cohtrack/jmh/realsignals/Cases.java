package io.github.cohtrack.jmh.realsignals;

import static io.github.cohtrack.jmh.realsignals.RealSignalsReport.line;
import static io.github.cohtrack.jmh.realsignals.RealSignalsReport.percent;
import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.jmh.realsignals.Family.Pair;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.signal.BandPass;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.BandScenario;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.spectrum.SpectralTracker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * The report's tables on what only some methods offer: power, signed correlation and narrow bands.
 */
final class Cases {
  private static final int DRAWS = 6;
  private static final int SEGMENT = 128;
  private static final List<Whitening> MODES = List.of(Whitening.AUTO, Whitening.OFF);

  private final ReportFile report;
  private final List<Family> families;

  Cases(ReportFile report, List<Family> families) {
    this.report = report;
    this.families = families;
  }

  void write() {
    changingBands();
    weakBands();
    byFamily(
        "The spectrum's integral",
        "`spectrum`'s mean density summed over frequency, over the mean variance within its"
            + " segments.",
        (pair, mode) -> integralOverVariance(pair.x(), mode),
        ratio -> fixed(ratio, 2));
    byFamily(
        "Undefined cells of lsw",
        "The share of the correlation that is NaN.",
        (pair, mode) -> {
          double[] cells = correlation(pair, mode);
          return (double) Arrays.stream(cells).filter(Double::isNaN).count() / cells.length;
        },
        RealSignalsReport::percent);
    byFamily(
        "False correlation of lsw",
        "The root mean square of the defined correlations, for unrelated pairs. It has no test.",
        (pair, mode) ->
            Math.sqrt(
                Statistics.mean(Arrays.stream(correlation(pair, mode)).map(r -> r * r).toArray())),
        rms -> fixed(rms, 2));
  }

  private void byFamily(
      String title,
      String what,
      ToDoubleBiFunction<Pair, Whitening> measure,
      DoubleFunction<String> shown) {
    List<List<String>> rows = new ArrayList<>();
    for (Family family : families) {
      rows.add(
          line(
              family.name(),
              MODES.stream()
                  .map(
                      mode ->
                          shown.apply(
                              mean(
                                  draw ->
                                      measure.applyAsDouble(
                                          family.unrelated().apply(draw), mode))))));
    }
    report.heading(title).paragraph(what).table(List.of("family", "default", "as published"), rows);
  }

  private void changingBands() {
    List<List<String>> rows = new ArrayList<>();
    for (BandScenario scenario : BandScenario.values()) {
      rows.add(
          List.of(
              scenario.name().toLowerCase(Locale.ROOT).replace('_', '-'),
              percent(mean(draw -> coverageInBand(scenario.simulate(draw + 1))))));
    }
    report
        .heading("The z-tracker's limits inside a band that changes")
        .paragraph(
            "The limits allow for noise, and not for smoothing across a band's edges or a change.")
        .table(List.of("scenario", "cells of the band that are covered"), rows);
  }

  private static double coverageInBand(CoupledPair pair) {
    TrackedCoherence result = ZTracker.ofSegmentLength(SEGMENT).track(pair.x(), pair.y());
    double[] hertz = result.coherence().frequencies();
    double[] truth = pair.truthBySegment(SEGMENT);
    return Reading.coverage(
        result.lower(),
        result.upper(),
        cell -> {
          double frequency = hertz[cell % hertz.length];
          return frequency >= pair.low() && frequency <= pair.high()
              ? truth[cell / hertz.length]
              : Double.NaN;
        });
  }

  private void weakBands() {
    AutoTracker standard = AutoTracker.ofSegmentLength(SEGMENT);
    List<List<String>> rows = new ArrayList<>();
    for (int rate : new int[] {1000, 2000}) {
      String pair = "0.2 at 15-30 Hz, 25 ms late; 120 s at " + rate + " Hz";
      rows.add(
          weakBand(
              pair + "; `--fmax 60`",
              standard.withHighestFrequency(60),
              draw -> delayed(rate, draw),
              15,
              30));
      rows.add(weakBand(pair, standard, draw -> delayed(rate, draw), 15, 30));
    }
    if (Recordings.available()) {
      Pair receptor = Recordings.grasshopper();
      String pair = "a grasshopper's sound and spikes, 10-150 Hz (0.32 by Welch's method)";
      rows.add(
          weakBand(
              pair + "; `--segment 4096`",
              AutoTracker.ofSegmentLength(4096),
              draw -> receptor,
              10,
              150));
      rows.add(
          weakBand(
              pair + "; `--fmax 300`",
              standard.withHighestFrequency(300),
              draw -> receptor,
              10,
              150));
    }
    report
        .heading("Autotrack on a narrow band")
        .paragraph("The mean coherence in the band.")
        .table(List.of("pair and options", "default", "`--whiten off`"), rows);
  }

  private static List<String> weakBand(
      String name, AutoTracker tracker, IntFunction<Pair> pairs, double low, double high) {
    return line(
        name,
        MODES.stream()
            .map(tracker::withWhitening)
            .mapToDouble(
                chosen ->
                    mean(
                        draw -> {
                          Pair pair = pairs.apply(draw);
                          return Statistics.mean(
                              chosen.track(pair.x(), pair.y()).coherence().bandMean(low, high));
                        }))
            .mapToObj(coherence -> fixed(coherence, 3)));
  }

  /** A coherence of 0.2 at 15 to 30 Hz with a delay of 25 ms, as from cortex to muscle. */
  private static Pair delayed(int rate, int draw) {
    CoupledPair noises = Scenarios.following(new double[120 * rate], rate, draw + 1);
    BandPass band = BandPass.ofEdges(15, 30).withTransition(0.5);
    double[] shared = band.filter(noises.x()).samples();
    double[] own = band.filter(noises.y()).samples();
    double[] y = noises.y().samples();
    for (int n = rate / 40; n < y.length; n++) {
      y[n] += Math.sqrt(0.2) * shared[n - rate / 40] + (Math.sqrt(0.8) - 1) * own[n];
    }
    return Pair.of(noises);
  }

  private static double integralOverVariance(Signal signal, Whitening mode) {
    TimeFrequencyMap power =
        SpectralTracker.ofSegmentLength(SEGMENT).withWhitening(mode).track(signal).power();
    double[] density = power.timeMean();
    double integral = Arrays.stream(density).sum() - (density[0] + density[density.length - 1]) / 2;
    double[] variances = new double[power.timeCount()];
    Arrays.setAll(variances, l -> Statistics.variance(signal.samples(), l * SEGMENT, SEGMENT));
    return integral * signal.rate() / SEGMENT / Statistics.mean(variances);
  }

  private static double[] correlation(Pair pair, Whitening mode) {
    return LswCoherence.standard()
        .withWhitening(mode)
        .estimate(pair.x(), pair.y())
        .correlation()
        .values();
  }

  private static double mean(IntToDoubleFunction ofDraw) {
    return Statistics.mean(IntStream.range(0, DRAWS).mapToDouble(ofDraw).toArray());
  }
}
