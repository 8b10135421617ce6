package io.github.cohtrack.jmh.wavelet;

import io.github.cohtrack.Engine;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.MultiwaveletEstimate;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import java.util.List;

/** One of the configurations in the paper's accuracy study. */
sealed interface Estimator {
  List<Double> ALPHAS = List.of(0.1, 0.37, 0.61, 0.9);
  List<Integer> SEGMENTS = List.of(128, 256, 512, 1024);

  Tracker SMOOTHED = new Tracker(Paper.SEGMENT, 0.9, false);
  Wavelets FIVE = new Wavelets(5, Paper.SEGMENT);
  Wavelets TEN = new Wavelets(10, Paper.SEGMENT);

  /** The samples from one estimate to the next. */
  int step();

  Estimate run(CoupledPair pair, Engine engine);

  /** A coherence map, with the variance of z at each time, or its one fixed value. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Estimate(TimeFrequencyMap coherence, double[] variance) {}

  /** The z-tracker, with segments of {@code step} samples. */
  record Tracker(int step, double alpha, boolean causal) implements Estimator {
    static Tracker withAlpha(double alpha, boolean causal) {
      return new Tracker(Paper.SEGMENT, alpha, causal);
    }

    static Tracker withSegment(int samples) {
      return new Tracker(samples, SMOOTHED.alpha, false);
    }

    @Override
    public Estimate run(CoupledPair pair, Engine engine) {
      TrackedCoherence result =
          ZTracker.ofSegmentLength(step)
              .withWhitening(Whitening.OFF)
              .withAlpha(alpha)
              .withCausal(causal)
              .track(pair.x(), pair.y(), engine);
      return new Estimate(result.coherence(), result.variance());
    }
  }

  /** The multiwavelet, at the centres of such segments. */
  record Wavelets(int count, int step) implements Estimator {
    @Override
    public Estimate run(CoupledPair pair, Engine engine) {
      MultiwaveletEstimate result =
          Paper.MULTIWAVELET
              .withWhitening(Whitening.OFF)
              .withWavelets(count)
              .withStep(step)
              .estimate(pair.x(), pair.y(), engine);
      return new Estimate(result.coherence(), new double[] {result.variance()});
    }
  }
}
