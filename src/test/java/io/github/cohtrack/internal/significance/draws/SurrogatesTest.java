package io.github.cohtrack.internal.significance.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.significance.Surrogates;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SurrogatesTest {
  @Property(seed = "5", tries = 30)
  void bothFourierSurrogatesOfAPairKeepEveryAmplitude(
      @ForAll @IntRange(min = 5, max = 130) int length) {
    double[] samples = Arrays.stream(Noise.white(length, length)).map(v -> v + 3).toArray();
    SurrogateSource source = new SurrogateSource(Signal.of(samples, 1), false, Engine.standard());
    double[][] two = source.draw(length, 2);
    double[] first = two[0];
    assertThat(amplitudes(first)).containsExactly(amplitudes(samples), within(1e-9));
    assertThat(amplitudes(two[1])).containsExactly(amplitudes(samples), within(1e-9));
    assertThat(first).isNotEqualTo(samples).isNotEqualTo(two[1]);
  }

  @Test
  void phasesAreUniform() {
    double[] cosine = {1, 0, -1, 0};
    Surrogates surrogates = Surrogates.fourier(Signal.of(cosine, 1));
    int[] sixteenths = new int[16];
    for (int seed = 0; seed < 8000; seed++) {
      double[] drawn = surrogates.draw(seed).samples();
      sixteenths[(int) (8 + 8 * Math.atan2(drawn[1], drawn[0]) / Math.PI)]++;
    }
    assertThat(Arrays.stream(sixteenths)).allMatch(count -> Math.abs(count - 500) < 80);
  }

  @Test
  void aaftKeepsTheValuesAndRoughlyTheCorrelation() {
    double[] samples = Noise.white(5000, 1);
    for (int n = 1; n < samples.length; n++) {
      samples[n] += 0.9 * samples[n - 1];
    }
    double[] skewed = Arrays.stream(samples).map(v -> Math.rint(20 * Math.exp(v / 5))).toArray();
    double[] drawn = Surrogates.aaft(Signal.of(skewed, 1)).draw(4).samples();
    assertThat(Arrays.stream(drawn).sorted().toArray())
        .isEqualTo(Arrays.stream(skewed).sorted().toArray());
    assertThat(correlation(drawn, drawn, 1))
        .isCloseTo(correlation(skewed, skewed, 1), within(0.04));
    assertThat(correlation(drawn, skewed, 0)).isCloseTo(0, within(0.15));
  }

  @Test
  void gapsStayAndSeedsRepeat() {
    double[] samples = Noise.white(100, 1);
    samples[40] = Double.NaN;
    Signal signal = Signal.of(samples, 5).withName("a").withStart(2);
    for (Surrogates surrogates : List.of(Surrogates.fourier(signal), Surrogates.aaft(signal))) {
      Signal drawn = surrogates.draw(1);
      assertThat(drawn.samples()[40]).isNaN();
      assertThat(Arrays.stream(drawn.samples()).filter(Double::isFinite)).hasSize(99);
      assertThat(drawn.timeOf(5)).isEqualTo(3);
      assertThat(drawn.samples())
          .isEqualTo(surrogates.draw(1).samples())
          .isNotEqualTo(surrogates.draw(2).samples());
    }
    assertThatThrownBy(() -> Surrogates.aaft(Signal.of(new double[9], 1)))
        .hasMessageContaining("flat");
  }

  private static double[] amplitudes(double[] samples) {
    double[] amplitudes = new double[samples.length];
    for (int k = 0; k < samples.length; k++) {
      double re = 0;
      double im = 0;
      for (int n = 0; n < samples.length; n++) {
        re += samples[n] * Math.cos(2 * Math.PI * k * n / samples.length);
        im += samples[n] * Math.sin(2 * Math.PI * k * n / samples.length);
      }
      amplitudes[k] = Math.hypot(re, im);
    }
    return amplitudes;
  }

  /** For two series with the same values. */
  private static double correlation(double[] a, double[] b, int lag) {
    double mean = Arrays.stream(a).average().orElseThrow();
    double product = 0;
    double power = 0;
    for (int n = lag; n < a.length; n++) {
      product += (a[n] - mean) * (b[n - lag] - mean);
      power += (a[n] - mean) * (a[n] - mean);
    }
    return product / power;
  }
}
