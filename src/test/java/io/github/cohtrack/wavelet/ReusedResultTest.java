package io.github.cohtrack.wavelet;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A reused result lends its plan and time axis too, but only where they still fit. */
class ReusedResultTest {
  private static final double[] SAMPLES = Noise.white(1500, 1);
  private static final Signal SIGNAL = Signal.of(SAMPLES, 1000);
  private static final WaveletTransform MORLET = between(Wavelet.morlet(), 40, 160);

  private static WaveletTransform between(Wavelet wavelet, double low, double high) {
    return WaveletTransform.ofWavelet(wavelet).withLowestFrequency(low).withHighestFrequency(high);
  }

  private static void assertSameAsFresh(WaveletTransform transform, Signal signal) {
    WaveletCoefficients fresh = transform.transform(signal);
    WaveletCoefficients reused =
        transform.transform(signal, Engine.standard(), MORLET.transform(SIGNAL));
    assertThat(reused.real().values()).isEqualTo(fresh.real().values());
    assertThat(reused.imaginary().values()).isEqualTo(fresh.imaginary().values());
    assertThat(reused.real().times()).isEqualTo(fresh.real().times());
  }

  @Test
  void otherSamples() {
    assertSameAsFresh(MORLET, Signal.of(Arrays.stream(SAMPLES).map(s -> -s).toArray(), 1000));
    assertSameAsFresh(MORLET, Signal.of(Arrays.stream(SAMPLES).map(s -> 99 * s).toArray(), 1000));
  }

  @Test
  void anotherTimeAxis() {
    assertSameAsFresh(MORLET, SIGNAL.withStart(7));
    assertSameAsFresh(MORLET, Signal.of(SAMPLES, 900));
    assertSameAsFresh(MORLET.withStep(2), Signal.of(Noise.white(3000, 2), 1000));
  }

  @Test
  void otherWavelets() {
    assertSameAsFresh(between(Wavelet.morlet(2), 40, 160), SIGNAL);
    assertSameAsFresh(between(Wavelet.morse(9, 3, 1), 40, 160), SIGNAL);
    assertSameAsFresh(between(Wavelet.morlet(), 50, 200), SIGNAL);
  }
}
