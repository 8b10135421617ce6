package io.github.cohtrack.jmh.wavelet;

import io.github.cohtrack.Engine;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.jmh.wavelet.Estimator.Estimate;
import io.github.cohtrack.jmh.wavelet.Estimator.Tracker;
import io.github.cohtrack.jmh.wavelet.Estimator.Wavelets;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;

/** The simulations of Halliday et al. (2018), sections 3.2 to 3.6. Trial i has the seed i + 1. */
final class AccuracyStudy {
  static final int LONG_SEGMENT = 1024;

  enum Scenario {
    SLOW(Scenarios::slowTriangle),
    FAST(Scenarios::fastTriangle),
    DROPS(Scenarios::rampsAndDrops),
    ZERO(Scenarios::uncoupled);

    @SuppressWarnings("ImmutableEnumChecker") // Static methods.
    private final LongFunction<CoupledPair> simulator;

    Scenario(LongFunction<CoupledPair> simulator) {
      this.simulator = simulator;
    }
  }

  /**
   * One estimator on one trial.
   *
   * @param error of the mean coherence over the first 31 frequencies
   * @param errorOverAll of the mean over all frequencies
   * @param errorViaZ of the first 31 frequencies, averaged as z
   * @param errorByFrequency of each of the first 31 alone
   * @param upperPoint the 95% point of all cells
   * @param shareBelowTenth of the means over 31 frequencies
   */
  record Score(
      double error,
      double errorOverAll,
      double errorViaZ,
      List<Double> errorByFrequency,
      double medianVariance,
      double meanVariance,
      double upperPoint,
      double shareBelowTenth) {

    double meanErrorOfOneFrequency() {
      return errorByFrequency.stream().mapToDouble(value -> value).average().orElseThrow();
    }
  }

  private record Case(Scenario scenario, Estimator estimator) {}

  private final int trials;
  private final Map<Case, Score[]> scores = new ConcurrentHashMap<>();

  AccuracyStudy(int trials) {
    this.trials = trials;
    Engine engine = Engine.standard();
    Parallel.run(engine, trials, () -> trial -> run(trial, Parallel.serial(engine)));
  }

  /** One value for each trial. */
  double[] values(Scenario scenario, Estimator estimator, ToDoubleFunction<Score> measure) {
    Score[] all = Objects.requireNonNull(scores.get(new Case(scenario, estimator)));
    return Arrays.stream(all).mapToDouble(measure).toArray();
  }

  double median(Scenario scenario, Estimator estimator, ToDoubleFunction<Score> measure) {
    return quantile(values(scenario, estimator, measure), 0.5);
  }

  double error(Scenario scenario, Estimator estimator) {
    return median(scenario, estimator, Score::error);
  }

  static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double position = share * (sorted.length - 1);
    int below = (int) position;
    return sorted[below] + (position - below) * (sorted[(int) Math.ceil(position)] - sorted[below]);
  }

  private static List<Estimator> estimatorsFor(Scenario scenario) {
    List<Estimator> estimators = new ArrayList<>(List.of(Estimator.FIVE, Estimator.TEN));
    for (double alpha : Estimator.ALPHAS) {
      estimators.add(Tracker.withAlpha(alpha, true));
      estimators.add(Tracker.withAlpha(alpha, false));
    }
    if (scenario == Scenario.SLOW || scenario == Scenario.ZERO) {
      Estimator.SEGMENTS.stream().skip(1).map(Tracker::withSegment).forEach(estimators::add);
    }
    if (scenario == Scenario.ZERO) {
      estimators.addAll(List.of(new Wavelets(5, LONG_SEGMENT), new Wavelets(10, LONG_SEGMENT)));
    }
    return estimators;
  }

  private void run(int trial, Engine engine) {
    for (Scenario scenario : Scenario.values()) {
      CoupledPair pair = scenario.simulator.apply(trial + 1L);
      Map<Integer, double[]> truths = new HashMap<>();
      for (Estimator estimator : estimatorsFor(scenario)) {
        double[] truth = truths.computeIfAbsent(estimator.step(), pair::truthBySegment);
        Score score = score(scenario, estimator, estimator.run(pair, engine), truth);
        scores.computeIfAbsent(new Case(scenario, estimator), key -> new Score[trials])[trial] =
            score;
      }
    }
  }

  /** Scores one estimate. The two costly measures are NaN where no claim needs them. */
  private static Score score(
      Scenario scenario, Estimator estimator, Estimate estimate, double[] truth) {
    TimeFrequencyMap map = estimate.coherence();
    double[] means = Paper.meanOver(map, 0, Paper.SCALES - 1);
    List<Double> byFrequency = new ArrayList<>();
    for (int f = 0; f < Paper.SCALES; f++) {
      byFrequency.add(Paper.error(Paper.meanOver(map, f, f), truth));
    }
    return new Score(
        Paper.error(means, truth),
        Paper.error(Paper.meanOver(map, 0, map.frequencyCount() - 1), truth),
        estimator.equals(Estimator.TEN) ? Paper.error(meanViaZ(map), truth) : Double.NaN,
        byFrequency,
        quantile(estimate.variance(), 0.5),
        Arrays.stream(estimate.variance()).average().orElseThrow(),
        scenario == Scenario.ZERO && hasPublishedLimit(estimator)
            ? quantile(map.values(), 0.95)
            : Double.NaN,
        (double) Arrays.stream(means).filter(mean -> mean < 0.1).count() / means.length);
  }

  private static boolean hasPublishedLimit(Estimator estimator) {
    return List.of(
            Estimator.SMOOTHED,
            Tracker.withAlpha(0.1, true),
            Tracker.withSegment(LONG_SEGMENT),
            Estimator.FIVE,
            Estimator.TEN)
        .contains(estimator);
  }

  private static double[] meanViaZ(TimeFrequencyMap map) {
    double[] means = new double[map.timeCount()];
    for (int t = 0; t < means.length; t++) {
      double z = 0;
      for (int f = 0; f < Paper.SCALES; f++) {
        double root = Math.sqrt(map.get(t, f));
        z += 0.5 * Math.log((1 + root) / (1 - root)) / Paper.SCALES;
      }
      means[t] = Math.pow(Math.tanh(z), 2);
    }
    return means;
  }
}
