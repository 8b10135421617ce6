package io.github.cohtrack.internal.significance.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.internal.significance.ScaledSeries;
import io.github.cohtrack.internal.significance.Windows;
import io.github.cohtrack.significance.Plain;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FoldedProductTest {
  @Property(seed = "5", tries = 100)
  void aFoldedProductHasEveryWindowOnce(
      @ForAll @IntRange(min = 2, max = 30) int window,
      @ForAll @IntRange(min = 1, max = 600) int extra) {
    int length = window + extra;
    Plain x = Plain.noise(length, 0.5, 1);
    Plain y = Plain.noise(length, 0.5, 2);
    ScaledSeries first = ScaledSeries.takingOver(x.re.clone(), x.im.clone());
    ScaledSeries drawn = ScaledSeries.takingOver(y.re.clone(), y.im.clone());
    Draws draws = new Draws(new Windows(first, drawn, window), 19);
    FoldedProduct folded = new FoldedProduct();
    WindowScales scales = new WindowScales();
    for (int draw = 0; draw < 19; draw++) {
      draws.rank(
          draw,
          folded.slide(
              scales.of(first, window), scales.of(drawn, window), length, false, draws, draw),
          true);
    }
    double[] magnitudes = x.magnitudes(y, window);
    double mean = Arrays.stream(magnitudes).average().orElseThrow();
    double square = Arrays.stream(magnitudes).map(m -> m * m).average().orElseThrow();
    assertThat(draws.summary().mean()).isCloseTo(mean, within(1e-12));
    CoherenceTest coherence = draws.coherenceTest();
    assertThat(coherence.meanChance()).isCloseTo(coherence.mean(), within(1e-12));
    assertThat(draws.summary().sd()).isCloseTo(Math.sqrt(square - mean * mean), within(1e-9));
  }
}
