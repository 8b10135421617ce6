package io.github.cohtrack.jmh.scaling;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.spectrum.SpectralTracker;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Times each estimator on two white noises at 1000 Hz whose coherence is 0.5. The time includes
 * making the estimator.
 */
public class ScalingBenchmark extends Timed {
  @Param({"ztrack", "autotrack", "multiwavelet", "wavelet", "spectrum", "oscillations", "lsw"})
  public String method = "";

  @Param({"10000", "100000", "1000000"})
  public int samples;

  @Param("1")
  public int threads;

  private CoupledPair pair = Scenarios.following(new double[1], 1000, 1);
  private Engine engine = ONE_THREAD;

  @Setup
  public void simulate() {
    double[] target = new double[samples];
    Arrays.fill(target, 0.5);
    pair = Scenarios.following(target, 1000, 1);
    engine = ONE_THREAD.withThreads(threads);
    double expected =
        switch (method) {
          case "spectrum" -> 2.0 / 1000;
          case "oscillations" -> 40;
          case "lsw" -> Math.sqrt(0.5);
          default -> 0.5;
        };
    double[] defined = Arrays.stream(estimate()).filter(v -> !Double.isNaN(v)).sorted().toArray();
    check(Math.abs(defined[defined.length / 2] / expected - 1) < 0.25, "a median near " + expected);
  }

  @Benchmark
  public double[] estimate() {
    Signal x = pair.x();
    Signal y = pair.y();
    return switch (method) {
      case "ztrack" -> ZTracker.ofSegmentLength(128).track(x, y, engine).coherence().values();
      case "autotrack" -> AutoTracker.ofSegmentLength(128).track(x, y, engine).coherence().values();
      case "multiwavelet" ->
          Multiwavelet.standard()
              .withLowestFrequency(8)
              .withHighestFrequency(256)
              .withStep(128)
              .estimate(x, y, engine)
              .coherence()
              .values();
      case "wavelet" ->
          WaveletCoherence.standard()
              .withLowestFrequency(8)
              .withHighestFrequency(32)
              .withStep(128)
              .test(x, y, engine)
              .coherence()
              .values();
      case "spectrum" -> SpectralTracker.ofSegmentLength(128).track(x, engine).power().values();
      case "oscillations" ->
          OscillationTracker.ofStart(40).withBand(30, 50).track(x, engine).frequency(0);
      case "lsw" ->
          LswCoherence.standard().withLevels(4).estimate(x, y, engine).correlation().values();
      default -> throw new IllegalArgumentException("There is no method " + method + ".");
    };
  }
}
