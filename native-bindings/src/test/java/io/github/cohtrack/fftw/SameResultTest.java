package io.github.cohtrack.fftw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.cohtrack.Engine;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A whole analysis does not depend on the back end. */
class SameResultTest {
  private static final CoupledPair PAIR = Scenarios.slowTriangle(1);

  @BeforeEach
  void requireFftw() {
    Installed.requireFftw();
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 250, 1009})
  void theZTrackerAgreesOnAllThreeBackends(int segmentLength) {
    double[] fftw = coherence(segmentLength, "fftw", 1);
    assertArrayEquals(coherence(segmentLength, "vector", 1), fftw, 1e-9);
    assertArrayEquals(coherence(segmentLength, "jtransforms", 1), fftw, 1e-9);
    assertArrayEquals(fftw, coherence(segmentLength, "fftw", 4));
  }

  private static double[] coherence(int segmentLength, String backend, int threads) {
    Engine engine = Engine.standard().withFft(FftBackend.named(backend)).withThreads(threads);
    return ZTracker.ofSegmentLength(segmentLength)
        .track(PAIR.x(), PAIR.y(), engine)
        .coherence()
        .values();
  }
}
