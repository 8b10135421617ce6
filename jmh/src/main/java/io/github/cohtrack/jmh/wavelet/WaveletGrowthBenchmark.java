package io.github.cohtrack.jmh.wavelet;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.wavelet.WaveletCoefficients;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The multiwavelet and the transform on 200,000 and 2,000,000 samples, at segment centres. */
@SpeedTarget(
    name = "linear-growth",
    baseline = "multiwaveletOnce",
    subject = "multiwaveletTenfold",
    factor = 10,
    atLeast = 0.75)
@SpeedTarget(
    name = "linear-growth",
    baseline = "transformOnce",
    subject = "transformTenfold",
    factor = 10,
    atLeast = 0.75)
public class WaveletGrowthBenchmark extends Timed {
  private final CoupledPair brief = Scenarios.uncoupled(1);
  private final CoupledPair lengthy =
      Scenarios.following(new double[10 * Paper.SAMPLES], Paper.RATE, 1);

  @Setup
  public void checkAnswer() {
    double mean = Arrays.stream(multiwaveletTenfold().values()).average().orElseThrow();
    check(Math.abs(mean - 1.0 / Paper.WAVELETS) < 0.002, "a mean coherence of 1/K");
    check(TransformBenchmark.hasPowerOfWhiteNoise(transformTenfold()), "the power of white noise");
  }

  @Benchmark
  public TimeFrequencyMap multiwaveletOnce() {
    return coherence(brief);
  }

  @Benchmark
  public TimeFrequencyMap multiwaveletTenfold() {
    return coherence(lengthy);
  }

  @Benchmark
  public WaveletCoefficients transformOnce() {
    return coefficients(brief);
  }

  @Benchmark
  public WaveletCoefficients transformTenfold() {
    return coefficients(lengthy);
  }

  private static TimeFrequencyMap coherence(CoupledPair pair) {
    return Paper.MULTIWAVELET
        .withStep(Paper.SEGMENT)
        .estimate(pair.x(), pair.y(), ONE_THREAD)
        .coherence();
  }

  private static WaveletCoefficients coefficients(CoupledPair pair) {
    return TransformBenchmark.MORLET.withStep(Paper.SEGMENT).transform(pair.x(), ONE_THREAD);
  }
}
