package io.github.cohtrack.jmh.tracking;

import io.github.cohtrack.SegmentEstimate;
import io.github.cohtrack.coherence.CoherenceStream;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.spectrum.SpectrumStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Times a stream from pushing one segment of 128 samples until its estimate and both limits are at
 * hand.
 */
public class StreamBenchmark extends Timed {
  private static final int SEGMENT = 128;

  @Param({"0", "8"})
  public int lag;

  private final CoupledPair pair = Workloads.scenario(1);
  private CoherenceStream coherence = Workloads.Z_TRACKER.stream(1, 0, this::read);
  private SpectrumStream spectrum = Workloads.SPECTRAL_TRACKER.stream(1, 0, this::read);
  private int at;
  private double width;

  @Setup
  public void start() {
    coherence = Workloads.Z_TRACKER.stream(Workloads.RATE, lag, this::read);
    spectrum = SpectralTracker.ofSegmentLength(SEGMENT).stream(Workloads.RATE, lag, this::read);
    for (int segment = 0; segment < 40; segment++) {
      coherence();
    }
    check(width > 0 && width < 1, "limits on either side of a coherence");
  }

  @Benchmark
  public double coherence() {
    coherence.push(pair.x().samples(), pair.y().samples(), next(), SEGMENT);
    return width;
  }

  @Benchmark
  public double spectrum() {
    spectrum.push(pair.x().samples(), next(), SEGMENT);
    return width;
  }

  private int next() {
    at = at + 2 * SEGMENT > pair.x().length() ? 0 : at + SEGMENT;
    return at;
  }

  private void read(SegmentEstimate estimate) {
    double value = estimate.values()[10];
    width = Math.abs(estimate.upper()[10] - value) + Math.abs(value - estimate.lower()[10]);
  }
}
