package io.github.cohtrack.internal.whiten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SurveyTest {
  private static final Resolution RESOLUTION = Resolution.ofSegments(64, 2, 31);

  private static double[] whitened(double[] samples) {
    Survey survey =
        new Survey(
            Signal.of(samples, 1),
            Optional.empty(),
            false,
            false,
            RESOLUTION,
            FftBackend.standard());
    assertThat(survey.whitens()).isTrue();
    return survey.treated(Treatment.NONE, Engine.standard()).samples();
  }

  /** Noise through a filter that delays nothing, and whose gain is positive, has to come back. */
  @Property(seed = "8", tries = 15)
  void aZeroPhaseColourIsUndoneToTheEndsOfTheRecord(
      @ForAll @DoubleRange(min = 0.7, max = 0.9) double pole,
      @ForAll @IntRange(min = -12, max = 12) int exponent) {
    double[] noise = Noise.white(20_200, exponent);
    double[] coloured = noise.clone();
    for (int n = 1; n < coloured.length; n++) {
      coloured[n] += pole * coloured[n - 1];
    }
    for (int n = coloured.length - 2; n >= 0; n--) {
      coloured[n] += pole * coloured[n + 1];
    }
    double unit = Math.pow(10, exponent);
    double[] restored =
        whitened(Arrays.stream(coloured, 100, 20_100).map(v -> unit * (v + 1000)).toArray());
    double[] errors = new double[restored.length];
    Arrays.setAll(errors, n -> restored[n] - noise[100 + n]);
    assertThat(Statistics.variance(errors, 0, errors.length)).isLessThan(0.004);
    assertThat(Arrays.stream(errors).map(Math::abs).max().orElseThrow()).isLessThan(3);
  }

  @Test
  void gapsStayGapsAndDropoutsBecomeZerosWithNoRinging() {
    double[] samples = RealisticScenario.BAND_PASSED.simulate(1).x().samples();
    samples[10_000] = Double.NaN;
    Arrays.fill(samples, 20_000, 20_100, 7);
    double[] white = whitened(samples);
    assertThat(IntStream.range(0, white.length).filter(n -> Double.isNaN(white[n])))
        .containsExactly(10_000);
    assertThat(Arrays.copyOfRange(white, 20_000, 20_100)).containsOnly(0);
    assertThat(Arrays.stream(white).filter(Double::isFinite).map(Math::abs).max().orElseThrow())
        .isBetween(3.0, 6.0);
  }

  @Test
  void onlyBriefEventsOnOneRestingValueAreATrain() {
    assertThat(
            EventTrain.of(RealisticScenario.SPIKES.simulate(1).x().samples())
                .orElseThrow()
                .interval())
        .isCloseTo(200, within(25.0));
    double[] halfDead = Noise.white(10_000, 1);
    Arrays.fill(halfDead, 0, 7000, 0);
    assertThat(EventTrain.of(halfDead)).isEmpty();
    assertThat(
            EventTrain.of(
                IntStream.range(0, 10_000).mapToDouble(n -> n % 500 < 100 ? 1 : 0).toArray()))
        .isEmpty();
  }
}
