package io.github.cohtrack.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.testing.Distance;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.PlainMorlet;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaveletTransformTest {
  private static final WaveletTransform MORLET = band(Wavelet.morlet(), 10, 160);

  private static WaveletTransform band(Wavelet wavelet, double low, double high) {
    return WaveletTransform.ofWavelet(wavelet).withLowestFrequency(low).withHighestFrequency(high);
  }

  private static Signal noise(int length) {
    return Signal.of(Noise.white(length, length), 1000);
  }

  private static Signal cosine(double hertz, double rate, int length) {
    double[] samples = new double[length];
    Arrays.setAll(samples, n -> Math.cos(2 * Math.PI * hertz * n / rate));
    return Signal.of(samples, rate);
  }

  @Property(seed = "41", tries = 40)
  void morletEqualsTheSumInTimeAtAnyLengthAndStep(
      @ForAll @IntRange(min = 450, max = 20_000) int length,
      @ForAll @IntRange(min = 1, max = 800) int step,
      @ForAll @IntRange(min = 1, max = 7) int perOctave) {
    Signal signal = noise(length);
    double mean = Arrays.stream(signal.samples()).sum() / length;
    WaveletCoefficients result =
        MORLET.withScalesPerOctave(perOctave).withStep(step).transform(signal);
    TimeFrequencyMap real = result.real();
    assertThat(real.timeCount()).isEqualTo((length - step / 2 + step - 1) / step);
    for (int i = 0; i <= 30; i++) {
      int t = (real.timeCount() - 1) * i / 30;
      int row = i % real.frequencyCount();
      double[] sum =
          PlainMorlet.at(
              signal.samples(), mean, real.frequencies()[row] / 1000, step / 2 + t * step);
      assertThat(real.get(t, row)).isCloseTo(sum[0], within(1e-7));
      assertThat(result.imaginary().get(t, row)).isCloseTo(sum[1], within(1e-7));
    }
  }

  /** These have blocks in strips, hundreds of values between two points, and more than one band. */
  @ParameterizedTest
  @CsvSource({"0.08,0.2,6,1", "0.08,160,7,3", "0.1,10,2,211"})
  void longWaveletsEqualTheSumInTime(double low, double high, int perOctave, int step) {
    Signal signal = noise(60_001);
    double mean = Arrays.stream(signal.samples()).sum() / signal.length();
    WaveletCoefficients result =
        band(Wavelet.morlet(), low, high)
            .withScalesPerOctave(perOctave)
            .withStep(step)
            .transform(signal, Engine.standard().withThreads(3));
    TimeFrequencyMap real = result.real();
    for (int i = 0; i <= 80; i++) {
      int t = (real.timeCount() - 1) * i / 80;
      int row = i % real.frequencyCount();
      double f = real.frequencies()[row] / 1000;
      double[] sum = PlainMorlet.at(signal.samples(), mean, f, step / 2 + t * step);
      double error = Math.hypot(real.get(t, row) - sum[0], result.imaginary().get(t, row) - sum[1]);
      assertThat(error).isLessThan(2e-7 * Math.sqrt(f));
    }
  }

  @Test
  void amplitudeAndPhaseFollowFromTheParts() {
    WaveletCoefficients result = MORLET.transform(noise(3001));
    double[] re = result.real().values();
    double[] im = result.imaginary().values();
    double[] expected = new double[re.length];
    Arrays.setAll(expected, cell -> Math.hypot(re[cell], im[cell]));
    assertThat(Distance.between(result.amplitude().values(), expected)).isLessThan(1e-14);
    Arrays.setAll(expected, cell -> Math.atan2(im[cell], re[cell]));
    assertThat(Distance.between(result.phase().values(), expected)).isLessThan(1e-14);
  }

  @ParameterizedTest
  @CsvSource({"10,0", "80,18"})
  void aUnitCosineHasAmplitudeOneAndItsOwnPhase(double hertz, int row) {
    for (Wavelet wavelet : List.of(Wavelet.morlet(), Wavelet.morlet(2), Wavelet.morse(9, 3, 0))) {
      WaveletCoefficients result = band(wavelet, 10, 160).transform(cosine(hertz, 1000, 6000));
      assertThat(result.amplitude().get(3001, row)).isCloseTo(1, within(1e-7));
      assertThat(result.phase().get(3001, row)).isCloseTo(2 * Math.PI * hertz / 1000, within(1e-7));
    }
  }

  @Test
  void morseOrdersAreOrthogonalAndOfEqualEnergy() {
    double[] impulse = new double[4001];
    impulse[2000] = 1;
    List<WaveletCoefficients> orders = new ArrayList<>();
    for (int order : new int[] {0, 1, 7}) {
      orders.add(band(Wavelet.morse(9, 3, order), 40, 40).transform(Signal.of(impulse, 1000)));
    }
    double energy = inner(orders.get(0), orders.get(0));
    for (WaveletCoefficients a : orders) {
      for (WaveletCoefficients b : orders) {
        assertThat(inner(a, b) / energy).isCloseTo(a.equals(b) ? 1 : 0, within(1e-7));
      }
    }
  }

  /** Away from the ends, where the removed mean leaves a step. */
  private static double inner(WaveletCoefficients a, WaveletCoefficients b) {
    double sum = 0;
    for (int t = 1000; t < 3000; t++) {
      sum += a.real().get(t, 0) * b.real().get(t, 0);
      sum += a.imaginary().get(t, 0) * b.imaginary().get(t, 0);
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 1000, 1017.25, 0.5})
  void aTonePeaksInItsRowAndTheAxesAreExact(double rate) {
    double tone = rate < 1 ? 0.04 : 40;
    Signal signal = cosine(tone, rate, 3000).withStart(7);
    TimeFrequencyMap map =
        band(Wavelet.morlet(), tone / 4, tone * 2).withStep(5).transform(signal).amplitude();
    double[] means = map.timeMean();
    assertThat(means[12]).isEqualTo(Arrays.stream(means).max().orElseThrow());
    assertThat(map.frequencies()).hasSize(19).startsWith(tone / 4).endsWith(tone * 2);
    assertThat(map.times()).hasSize(600).startsWith(7 + 2 / rate).endsWith(7 + 2997 / rate);
  }

  @Test
  void anImpulseAtTheEndLeavesNothingAtTheStart() {
    double[] samples = new double[4096];
    samples[4095] = 1;
    TimeFrequencyMap amplitude = MORLET.transform(Signal.of(samples, 1000)).amplitude();
    for (int row = 0; row < amplitude.frequencyCount(); row++) {
      // All that is there is the step left by removing the mean of 1/4096.
      assertThat(amplitude.get(0, row)).isLessThan(0.2 / 4096);
      assertThat(amplitude.get(4095, row)).isGreaterThan(0.007);
    }
  }

  @Test
  void aMissingSampleBlanksJustItsCone() {
    double[] samples = Noise.white(4000, 3);
    samples[2000] = Double.NaN;
    WaveletCoefficients result = MORLET.transform(Signal.of(samples, 1000).withName("C3"));
    assertThat(result.edge()[0]).isCloseTo(0.2146, within(1e-12));
    TimeFrequencyMap real = result.real();
    for (int row = 0; row < real.frequencyCount(); row++) {
      for (int t = 0; t < 4000; t++) {
        assertThat(Double.isNaN(real.get(t, row)))
            .isEqualTo(Math.abs(t - 2000) <= 1000 * result.edge()[row]);
      }
    }
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("'C3' is missing for 1 sample in 1 stretch");
  }

  @ParameterizedTest
  @CsvSource({"1e-13,0", "1e300,0", "1e-300,0", "1,60000"})
  void scaleCarriesOverAndAnOffsetDoesNot(double gain, double offset) {
    Signal signal = noise(1000);
    double[] changed = Arrays.stream(signal.samples()).map(v -> gain * v + offset).toArray();
    double[] amplitude = MORLET.transform(Signal.of(changed, 1000)).amplitude().values();
    assertThat(
            Distance.between(
                Arrays.stream(amplitude).map(v -> v / gain).toArray(),
                MORLET.transform(signal).amplitude().values()))
        .isLessThan(1e-9);
  }

  @Test
  void blocksThreadsAndReusedArraysAllGiveTheSameBits() {
    double[] samples = Noise.white(100_003, 9);
    samples[41_000] = Double.NaN;
    Signal signal = Signal.of(samples, 1000);
    WaveletCoefficients whole = MORLET.transform(signal, Engine.standard().withThreads(1));
    DoubleBuffer cells = DoubleBuffer.allocate(whole.imaginary().values().length);
    DoubleBuffer times = DoubleBuffer.allocate(samples.length);
    List<Double> progress = new ArrayList<>();
    MORLET.forEachBlock(
        signal,
        Engine.standard().withThreads(3).withProgress(progress::add),
        block -> {
          assertThat(block.real().timeCount()).isLessThan(samples.length / 2);
          cells.put(block.imaginary().values());
          times.put(block.real().times());
        });
    assertThat(Arrays.equals(cells.array(), whole.imaginary().values())).isTrue();
    assertThat(Arrays.equals(times.array(), whole.real().times())).isTrue();
    assertThat(progress).isSorted().endsWith(1.0);

    WaveletCoefficients earlier = MORLET.transform(noise(samples.length));
    WaveletCoefficients again = MORLET.transform(signal, Engine.standard(), earlier);
    assertThat(again.real().values()).isSameAs(earlier.real().values());
    assertThat(Arrays.equals(again.real().values(), whole.real().values())).isTrue();
  }

  @Test
  void backEndsAgree() {
    Signal signal = noise(3001);
    double[] expected = MORLET.withStep(7).transform(signal).real().values();
    for (FftBackend backend : FftBackend.all()) {
      if (backend.unavailableReason().isEmpty()) {
        Engine engine = Engine.standard().withFft(backend);
        assertThat(
                Distance.between(
                    MORLET.withStep(7).transform(signal, engine).real().values(), expected))
            .isLessThan(1e-12);
      }
    }
  }

  @Test
  void theDefaultRowsSuitTheSignal() {
    WaveletTransform transform = WaveletTransform.ofWavelet(Wavelet.morlet());
    assertThat(transform.transform(noise(2000)).real().frequencies())
        .hasSize(31)
        .startsWith(250.0 / 32)
        .endsWith(250);
    assertThat(transform.transform(noise(100)).edge()[0]).isBetween(0.022, 0.025);
    assertThat(transform.transform(noise(12)).real().frequencyCount()).isOne();
  }

  @Test
  void refusalsNameTheRemedy() {
    Wavelet morlet = Wavelet.morlet();
    Map<String, ThrowingCallable> refusals =
        Map.of(
            "highest usable frequency is 370.9 Hz",
            () -> band(morlet, 8, 600).transform(noise(3000)),
            "lowest usable frequency is 1.431 Hz",
            () -> band(morlet, 1, 60).transform(noise(3000)),
            "Swap them",
            () -> band(morlet, 60, 8).transform(noise(3000)),
            "Pass 12 or more",
            () -> MORLET.transform(noise(11)),
            "smaller step",
            () -> MORLET.withStep(6000).transform(noise(3000)),
            "lowest frequency is NaN",
            () -> MORLET.withLowestFrequency(Double.NaN),
            "channel 'EMG' is flat",
            () -> MORLET.transform(Signal.of(new double[900], 1000).withName("EMG")),
            "The order is -1",
            () -> Wavelet.morse(9, 3, -1),
            "reused result has 25000 cells",
            () -> MORLET.transform(noise(999), Engine.standard(), MORLET.transform(noise(1000))),
            "use forEachBlock",
            () -> MORLET.withScalesPerOctave(1000).transform(noise(600_000)));
    refusals.forEach(
        (remedy, call) ->
            assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(call)
                .withMessageContaining(remedy));
  }
}
