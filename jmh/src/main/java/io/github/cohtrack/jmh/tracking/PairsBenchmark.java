package io.github.cohtrack.jmh.tracking;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** All 2016 pairs of 64 channels of 20,000 samples, each to its whole coherence map. */
@SpeedTarget(
    name = "pairs-vs-calls",
    baseline = "separateCalls",
    subject = "oneCall",
    atLeast = 1.8)
@Warmup(iterations = 6, time = 1)
public class PairsBenchmark extends Timed {
  private static final int CHANNELS = 64;
  private static final int LENGTH = 20_000;

  private final PairTracker tracker = PairTracker.ofTracker(Workloads.Z_TRACKER);
  private final List<Signal> channels = channels();

  private static List<Signal> channels() {
    double[] noise = Workloads.whiteNoise(CHANNELS * LENGTH);
    return IntStream.range(0, CHANNELS)
        .mapToObj(c -> Signal.of(Arrays.copyOfRange(noise, c * LENGTH, (c + 1) * LENGTH), 160))
        .toList();
  }

  @Setup
  public void checkAnswer() {
    double[] lastPair = tracker.trackBand(channels, 8, 13).coherence(2015);
    check(Arrays.equals(lastPair, separately(62, 63).bandMean(8, 13)), "that of a separate call");
  }

  @Benchmark
  public void oneCall(Blackhole sink) {
    tracker.track(channels, (pair, result) -> sink.consume(result.coherence()), ONE_THREAD);
  }

  @Benchmark
  public void separateCalls(Blackhole sink) {
    for (int first = 0; first < CHANNELS; first++) {
      for (int second = first + 1; second < CHANNELS; second++) {
        sink.consume(separately(first, second));
      }
    }
  }

  private TimeFrequencyMap separately(int first, int second) {
    return Workloads.Z_TRACKER
        .track(channels.get(first), channels.get(second), ONE_THREAD)
        .coherence();
  }
}
