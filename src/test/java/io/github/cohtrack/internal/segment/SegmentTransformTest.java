package io.github.cohtrack.internal.segment;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.filter.Dropouts;
import io.github.cohtrack.signal.Slepian;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SegmentTransformTest {
  @ParameterizedTest
  @ValueSource(ints = {16, 45, 128})
  void theQuickTestForDropoutsMissesNone(int length) {
    SegmentTransform transform =
        new SegmentTransform(Slepian.tapers(length, 1.5, 2), FftBackend.standard());
    SpectraBlock block = transform.newBlock();
    SplittableRandom random = new SplittableRandom(length);
    int spoiled = 0;
    for (int trial = 0; trial < 600; trial++) {
      double[] samples = Noise.white(length, trial);
      int run = 1 + random.nextInt(trial % 2 == 0 ? 3 : length / 2 + 4);
      int from = trial % 3 == 2 ? random.nextInt(length - run) : trial % 3 * (length - run);
      Arrays.fill(samples, from, from + run, 15 * random.nextGaussian());
      transform.transform(samples, 0, 1, Conditioning.NONE.withDropouts(true), block);
      assertThat(block.isUsable(0)).isNotEqualTo(Dropouts.spoil(samples, 0, length));
      spoiled += block.isUsable(0) ? 0 : 1;
    }
    assertThat(spoiled).isBetween(60, 540);
  }
}
