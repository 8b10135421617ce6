package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.testing.Reference;
import io.github.cohtrack.testing.ZTrackerReference;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ZTrackerReferenceTest {
  private static final Signal X = Signal.of(Reference.load("pair.csv").column(0), 1000);
  private static final Signal Y = Signal.of(Reference.load("pair.csv").column(1), 1000);
  private static final ZTracker TRACKER =
      ZTracker.ofSegmentLength(128).withWhitening(Whitening.OFF);

  @Test
  void singleSegmentZ() {
    TimeFrequencyMap z = TRACKER.track(X, Y).singleSegmentZ();
    double[][] expected = Reference.load("ztracker-single-segment-z.csv").rows();
    assertThat(z.values())
        .containsExactly(
            Arrays.stream(expected).flatMapToDouble(Arrays::stream).toArray(), within(1e-8));
  }

  @Test
  void smoothed() {
    ZTrackerReference.assertAgrees(TRACKER.track(X, Y), "ztracker-smoothed.csv");
  }

  @Test
  void causal() {
    ZTrackerReference.assertAgrees(
        TRACKER.withAlpha(0.1).withCausal(true).track(X, Y), "ztracker-causal.csv");
  }

  @Test
  void rectifiedAndDetrended() {
    ZTracker tracker =
        ZTracker.ofSegmentLength(256)
            .withWhitening(Whitening.OFF)
            .withRectify(true, true)
            .withDetrend(true, true);
    ZTrackerReference.assertAgrees(tracker.track(X, Y), "ztracker-rectified-detrended.csv");
  }
}
