package io.github.cohtrack.jmh;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.significance.TestedCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The warm side of the README's row on wavelet coherence: the work of its first call. */
public class WaveletCoherenceBenchmark extends Timed {
  private final CoupledPair pair = Scenarios.slowTriangle(1);

  @Setup
  public void checkAnswer() {
    check(Arrays.stream(test().meanPValue()).allMatch(p -> p < 0.05), "coupling in every row");
  }

  @Benchmark
  public TimeFrequencyMap oneOctave() {
    return test().coherence();
  }

  private TestedCoherence test() {
    return WaveletCoherence.standard()
        .withLowestFrequency(8)
        .withHighestFrequency(16)
        .test(pair.x(), pair.y(), ONE_THREAD);
  }
}
