package io.github.cohtrack.internal.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.wavelet.Wavelet;
import io.github.cohtrack.wavelet.WaveletCoefficients;
import io.github.cohtrack.wavelet.WaveletTransform;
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
}
