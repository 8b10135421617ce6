package io.github.cohtrack.internal.significance.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.TestedCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SurrogateNullTest {
  /** The row has three pieces, and a gap lies across the border between the first two. */
  @Test
  void piecesGiveWhatEachSurrogateGivesAsAWholeSignal() {
    double[] gapped = Noise.white(40_000, 1);
    Arrays.fill(gapped, 16_100, 16_140, Double.NaN);
    Signal x = Signal.of(gapped, 1000);
    Signal y = Signal.of(Noise.white(40_000, 2), 1000);
    WaveletCoherence test =
        WaveletCoherence.standard().withLowestFrequency(250).withNull(NullModel.shifts(20));
    SurrogateSource source = new SurrogateSource(y, true, Engine.standard());
    double[] means =
        new SplittableRandom(7)
            .longs(10)
            .boxed()
            .flatMap(seed -> Arrays.stream(source.draw(seed, 2)))
            .mapToDouble(samples -> test.test(x, Signal.of(samples, 1000)).mean()[0])
            .toArray();
    TestedCoherence result = test.withNull(NullModel.aaft(20, 7)).test(x, y);
    assertThat(result.nullMean()[0]).isCloseTo(Statistics.mean(means), within(1e-12));
    assertThat(result.nullSdOfMean()[0])
        .isCloseTo(Math.sqrt(Statistics.variance(means, 0, 20) * 19 / 20), within(1e-12));
  }
}
