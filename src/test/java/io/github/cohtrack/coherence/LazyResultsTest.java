package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.testing.Noise;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Listing a result's arrays computes none of them. Computing a map would have to allocate it. */
class LazyResultsTest {
  private static final Signal X = Signal.of(Noise.white(64_000, 1), 1000);
  private static final Signal Y = Signal.of(Noise.white(64_000, 2), 1000);

  static Stream<Result> results() {
    ZTracker tracker = ZTracker.ofSegmentLength(128);
    return Stream.of(
        tracker.track(X, Y),
        AutoTracker.ofSegmentLength(128).track(X, Y),
        PairTracker.ofTracker(tracker).trackBand(List.of(X, Y), 10, 40),
        SpectralTracker.ofSegmentLength(128).track(X));
  }

  @ParameterizedTest
  @MethodSource("results")
  void readingTheTimeAxisAllocatesFarLessThanOneMap(Result result) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // The first call also links lambdas, which allocates.
    assertThat(result.array("time").values()).hasSize(500);
    long before = thread.getCurrentThreadAllocatedBytes();
    double[] times = result.array("time").values();
    long bytes = thread.getCurrentThreadAllocatedBytes() - before;
    assertThat(bytes).isBetween((long) times.length * Double.BYTES, 500L * 63 * Double.BYTES / 8);
  }
}
