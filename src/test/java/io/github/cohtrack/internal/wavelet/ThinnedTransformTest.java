package io.github.cohtrack.internal.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.PlainMorlet;
import io.github.cohtrack.wavelet.Wavelet;
import io.github.cohtrack.wavelet.WaveletCoefficients;
import io.github.cohtrack.wavelet.WaveletTransform;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThinnedTransformTest {
  @ParameterizedTest
  @CsvSource({"0.3333,0,1", "0.24,9,1", "0.06,36,5", "0.0107,201,31", "0.0025,3,133"})
  void equalsThePublicTransformGapsIncluded(double frequency, int first, int step) {
    double[] samples = Noise.white(3001, 5);
    samples[2200] = Double.NaN;
    WaveletCoefficients full =
        WaveletTransform.ofWavelet(Wavelet.morlet())
            .withLowestFrequency(frequency)
            .withHighestFrequency(frequency)
            .transform(Signal.of(samples, 1));
    int count = (samples.length - 1 - first) / step + 1;
    ThinnedTransform row = ThinnedTransform.morlet(1, frequency, first, step, count);
    double[] re = new double[count + 3];
    double[] im = new double[count + 3];
    row.apply(CentredSignal.of(samples), re, im, 3, Noise.white(row.scratchLength(), 6));
    for (int m = 0; m < count; m++) {
      assertThat(re[3 + m]).isCloseTo(full.real().get(first + m * step, 0), within(1e-7));
      assertThat(im[3 + m]).isCloseTo(full.imaginary().get(first + m * step, 0), within(1e-7));
    }
    assertThat(re[3]).isFinite();
    assertThat(re[3 + (2200 - first) / step]).isNaN();
  }

  /** The first two take several tiles, and the others are summed up in moments. */
  @ParameterizedTest
  @CsvSource({"1", "97", "1025", "4000"})
  void equalsTheSumInTimeOnALongRecord(int step) {
    double[] samples = Noise.white(100_000, 7);
    double mean = Arrays.stream(samples).sum() / samples.length;
    double frequency = Math.min(0.1, 1.0 / (3 * step));
    int count = (samples.length - 6) / step + 1;
    ThinnedTransform row = ThinnedTransform.morlet(1, frequency, 5, step, count);
    double[] re = new double[count];
    double[] im = new double[count];
    row.apply(CentredSignal.of(samples), re, im, 0, Noise.white(row.scratchLength(), 8));
    for (int i = 0; i <= 10; i++) {
      int m = (count - 1) * i / 10;
      double[] sum = PlainMorlet.at(samples, mean, frequency, 5 + m * step);
      assertThat(Math.hypot(re[m] - sum[0], im[m] - sum[1]))
          .isLessThan(1e-7 * Math.sqrt(frequency));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.25", "0.003", "0.00033", "0.0000034"})
  void needsLittleScratchOnAnHour(double frequency) {
    int step = (int) (1 / (3 * frequency));
    ThinnedTransform row = ThinnedTransform.morlet(1, frequency, 0, step, 3_600_000 / step);
    assertThat(row.scratchLength()).isLessThan(600_000);
  }
}
