package io.github.cohtrack.fft;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.testing.Noise;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FftPropertiesTest {
  @Property(seed = "1", tries = 40)
  void anyMixOfRadicesMatchesThePlainDft(
      @ForAll @IntRange(max = 6) int twos,
      @ForAll @IntRange(max = 2) int threes,
      @ForAll @IntRange(max = 2) int fives,
      @ForAll @IntRange(min = 1, max = 9) int batch) {
    int length = (int) (Math.pow(2, twos) * Math.pow(3, threes) * Math.pow(5, fives));
    FftBackendContract.checkAgainstPlainDft(FftBackend.standard(), length, batch, twos);
  }

  /** Estimators rely on this when they share segments out among lanes and threads. */
  @Property(seed = "2", tries = 25)
  void inWholeVectorsEveryLaneGivesTheSameBits(@ForAll @IntRange(min = 1, max = 300) int length) {
    int batch = 2 * Kernels.LANES;
    double[] series = Noise.white(2 * length, length);
    double[] data = new double[series.length * batch];
    for (int i = 0; i < data.length; i++) {
      data[i] = series[i / batch];
    }
    FftPlan plan = FftBackend.standard().plan(length, batch);
    plan.forward(data, 0, new double[plan.scratchLength()]);
    for (int i = 0; i < data.length; i++) {
      assertEquals(data[i - i % batch], data[i]);
    }
  }
}
