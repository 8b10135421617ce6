package io.github.cohtrack.jmh.significance;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Five scales of 20,000 and 200,000 samples. Both are long enough for the cap on shifts to act. */
@SpeedTarget(
    name = "linear-growth",
    baseline = "shortRecord",
    subject = "longRecord",
    atLeast = 0.75,
    factor = 10)
public class WaveletCoherenceGrowthBenchmark extends Timed {
  @Param({"shift", "moments", "aaft"})
  public String model = "";

  private final CoupledPair shorter = coupled(20_000);
  private final CoupledPair longer = coupled(200_000);

  @Setup
  public void checkAnswer() {
    check(longRecord().timeMean()[2] < 0.2, "p-values far below the 0.5 of chance");
  }

  @Benchmark
  public TimeFrequencyMap shortRecord() {
    return pValues(shorter);
  }

  @Benchmark
  public TimeFrequencyMap longRecord() {
    return pValues(longer);
  }

  private TimeFrequencyMap pValues(CoupledPair pair) {
    NullModel chosen =
        switch (model) {
          case "shift" -> NullModel.shifts();
          case "moments" -> NullModel.moments();
          default -> NullModel.aaft(40, 1);
        };
    return WaveletCoherence.standard()
        .withLowestFrequency(0.9)
        .withHighestFrequency(1.1)
        .withNull(chosen)
        .test(pair.x(), pair.y(), ONE_THREAD)
        .pValue();
  }

  private static CoupledPair coupled(int length) {
    double[] coherence = new double[length];
    Arrays.fill(coherence, 0.9);
    return Scenarios.following(coherence, 10, 1);
  }
}
