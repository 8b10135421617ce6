package io.github.cohtrack.jmh.wavelet;

import static io.github.cohtrack.jmh.report.ReportFile.fixed;
import static io.github.cohtrack.jmh.wavelet.AccuracyStudy.LONG_SEGMENT;
import static io.github.cohtrack.jmh.wavelet.AccuracyStudy.Scenario.DROPS;
import static io.github.cohtrack.jmh.wavelet.AccuracyStudy.Scenario.FAST;
import static io.github.cohtrack.jmh.wavelet.AccuracyStudy.Scenario.SLOW;
import static io.github.cohtrack.jmh.wavelet.AccuracyStudy.Scenario.ZERO;
import static io.github.cohtrack.jmh.wavelet.Estimator.ALPHAS;
import static io.github.cohtrack.jmh.wavelet.Estimator.FIVE;
import static io.github.cohtrack.jmh.wavelet.Estimator.SMOOTHED;
import static io.github.cohtrack.jmh.wavelet.Estimator.TEN;

import io.github.cohtrack.jmh.wavelet.AccuracyStudy.Scenario;
import io.github.cohtrack.jmh.wavelet.AccuracyStudy.Score;
import io.github.cohtrack.jmh.wavelet.Estimator.Tracker;
import io.github.cohtrack.jmh.wavelet.Estimator.Wavelets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What Halliday et al. (2018) say about accuracy, each beside what a study measured. */
final class Claims {
  /**
   * How near a measurement must be: in points for a relative change, and as a share for a level.
   */
  static final double TOLERANCE = 0.1;

  /** How far apart two things may be that the paper calls similar. */
  static final double SIMILAR = 1.5;

  record Claim(String section, String subject, String paper, String measured, boolean agrees) {}

  private final AccuracyStudy study;
  private final List<Claim> claims = new ArrayList<>();
  private String section = "";

  private Claims(AccuracyStudy study) {
    this.study = study;
  }

  static List<Claim> measuredBy(AccuracyStudy study) {
    Claims all = new Claims(study);
    all.slowTriangle();
    all.fastTriangle();
    all.rampsAndDrops();
    all.variance();
    all.zeroCoherence();
    return all.claims;
  }

  private void slowTriangle() {
    section = "3.2";
    falling(
        "Error for T = 1024, 512, 256, 128",
        IntStream.of(1024, 512, 256, 128)
            .mapToDouble(t -> study.median(SLOW, Tracker.withSegment(t), Score::errorOverAll))
            .toArray());
    falling("Causal error for α = 0.1, 0.37, 0.61, 0.9", overAlphas(SLOW, true));
    falling("Smoothed error for the same", overAlphas(SLOW, false));
    for (double alpha : ALPHAS) {
      change(
          "Smoothed against causal, α = " + alpha,
          -0.37,
          study.error(SLOW, Tracker.withAlpha(alpha, false)),
          study.error(SLOW, Tracker.withAlpha(alpha, true)));
    }
    falling("Error for K = 5, 10", study.error(SLOW, FIVE), study.error(SLOW, TEN));
    similar(
        "Error of K = 10 and of the causal tracker",
        study.error(SLOW, TEN),
        study.error(SLOW, Tracker.withAlpha(0.9, true)));
    change("z-tracker against K = 10", -0.4, study.error(SLOW, SMOOTHED), study.error(SLOW, TEN));
    change(
        "Single frequencies: K = 10 against z-tracker",
        -0.07,
        study.median(SLOW, TEN, Score::meanErrorOfOneFrequency),
        study.median(SLOW, SMOOTHED, Score::meanErrorOfOneFrequency));
    falling(
        "z-tracker's error at its lowest, then its middle frequency",
        at(SLOW, SMOOTHED, 0),
        at(SLOW, SMOOTHED, 15));
    falling(
        "Interquartile range of K = 10's error at 8, 45, 256 Hz",
        IntStream.of(0, 15, 30).mapToDouble(this::spreadAt).toArray());
  }

  private void fastTriangle() {
    section = "3.3";
    change("K = 10 against z-tracker", -0.23, study.error(FAST, TEN), study.error(FAST, SMOOTHED));
    change(
        "z-tracker, scenario 2 against 1",
        1.6,
        study.error(FAST, SMOOTHED),
        study.error(SLOW, SMOOTHED));
    change("K = 10, scenario 2 against 1", 0.21, study.error(FAST, TEN), study.error(SLOW, TEN));
    change(
        "The same with frequencies averaged as z",
        0.21,
        study.median(FAST, TEN, Score::errorViaZ),
        study.median(SLOW, TEN, Score::errorViaZ));
    falling("K = 10's error at 8, then 45 Hz", at(FAST, TEN, 0), at(FAST, TEN, 15));
  }

  private void rampsAndDrops() {
    section = "3.4";
    falling(
        "Error of K = 10, the z-tracker, and the z-tracker at α = 0.1",
        study.error(DROPS, TEN),
        study.error(DROPS, SMOOTHED),
        study.error(DROPS, Tracker.withAlpha(0.1, false)));
  }

  private void variance() {
    section = "3.5";
    double causal = study.median(SLOW, Tracker.withAlpha(0.9, true), Score::medianVariance);
    double smoothed = study.median(SLOW, SMOOTHED, Score::medianVariance);
    falling("Median P, causal then smoothed", causal, smoothed);
    similar(
        "Causal P and the variance of z for K = 5",
        causal,
        study.median(SLOW, FIVE, Score::medianVariance));
    similar(
        "Smoothed P and the variance of z for K = 10",
        smoothed,
        study.median(SLOW, TEN, Score::medianVariance));
    falling(
        "Mean, then median of P: a positive skew",
        study.median(SLOW, SMOOTHED, Score::meanVariance),
        smoothed);
  }

  private void zeroCoherence() {
    section = "3.6";
    Tracker longSegments = Tracker.withSegment(LONG_SEGMENT);
    limit("z-tracker", 0.33, SMOOTHED);
    limit("causal, α = 0.1", 0.475, Tracker.withAlpha(0.1, true));
    limit("T = 1024", 0.25, longSegments);
    limit("K = 5", 0.53, FIVE);
    limit("K = 10", 0.28, TEN);
    level(
        "Share of the z-tracker's band means below 0.1",
        0.8,
        study.median(ZERO, SMOOTHED, Score::shareBelowTenth));
    level("The same for K = 10", 0.8, study.median(ZERO, TEN, Score::shareBelowTenth));
    falling(
        "Error for T = 128, 1024", study.error(ZERO, SMOOTHED), study.error(ZERO, longSegments));
    similar(
        "Error of the z-tracker and of K = 10",
        study.error(ZERO, SMOOTHED),
        study.error(ZERO, new Wavelets(10, LONG_SEGMENT)));
  }

  private double[] overAlphas(Scenario scenario, boolean causal) {
    return ALPHAS.stream()
        .mapToDouble(alpha -> study.error(scenario, Tracker.withAlpha(alpha, causal)))
        .toArray();
  }

  private double at(Scenario scenario, Estimator estimator, int frequency) {
    return study.median(scenario, estimator, score -> score.errorByFrequency().get(frequency));
  }

  private double spreadAt(int frequency) {
    double[] errors = study.values(SLOW, TEN, score -> score.errorByFrequency().get(frequency));
    return AccuracyStudy.quantile(errors, 0.75) - AccuracyStudy.quantile(errors, 0.25);
  }

  private void falling(String subject, double... values) {
    boolean falls = IntStream.range(1, values.length).allMatch(i -> values[i] < values[i - 1]);
    claims.add(new Claim(section, subject, "falls", listed(values), falls));
  }

  private void similar(String subject, double first, double second) {
    boolean near = Math.max(first / second, second / first) <= SIMILAR;
    claims.add(new Claim(section, subject, "similar", listed(first, second), near));
  }

  private void change(String subject, double claimed, double value, double reference) {
    double measured = value / reference - 1;
    boolean near = Math.abs(measured - claimed) <= TOLERANCE && measured * claimed > 0;
    claims.add(new Claim(section, subject, percent(claimed), percent(measured), near));
  }

  private void limit(String label, double claimed, Estimator estimator) {
    level("95% point: " + label, claimed, study.median(ZERO, estimator, Score::upperPoint));
  }

  private void level(String subject, double claimed, double measured) {
    boolean near = Math.abs(measured / claimed - 1) <= TOLERANCE;
    claims.add(new Claim(section, subject, String.valueOf(claimed), fixed(measured, 3), near));
  }

  private static String listed(double... values) {
    return Arrays.stream(values).mapToObj(v -> fixed(v, 4)).collect(Collectors.joining(", "));
  }

  private static String percent(double change) {
    return (change > 0 ? "+" : "") + fixed(100 * change, 0) + "%";
  }
}
