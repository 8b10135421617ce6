package io.github.cohtrack.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FlatRunsTest {
  private static final double[] NOISE = Noise.white(3000, 1);

  @Property(seed = "1", tries = 200)
  void findsExactlyTheFlatRuns(
      @ForAll @Size(max = 60) boolean[] bits, @ForAll @IntRange(min = 2, max = 6) int least) {
    double[] samples = new double[bits.length];
    Arrays.setAll(samples, n -> bits[n] ? 1 : 0);
    double[] expected = samples.clone();
    for (int n = 0; n + least <= samples.length; n++) {
      if (Arrays.stream(samples, n, n + least).distinct().count() == 1) {
        Arrays.fill(expected, n, n + least, Double.NaN);
      }
    }
    assertThat(FlatRuns.blanked(samples, least)).isEqualTo(expected);
  }

  @Test
  void zerosInASignalWithAnOffsetAreBlankedWhereverTheyLie() {
    assertThat(FlatRuns.blankedAtJumps(dropped(0))).isEqualTo(dropped(Double.NaN));
  }

  @Test
  void flatRunsThatBelongToTheSignalStay() {
    List<IntToDoubleFunction> signals =
        List.of(
            n -> Math.min(0.5, Math.sin(n / 50.0)),
            n -> Math.rint(20 * Math.sin(n / 200.0)),
            n -> NOISE[n / 20] > 0 ? NOISE[n / 20] : 0,
            n -> NOISE[n] > 2 ? Math.exp(3 * NOISE[n]) : 0);
    for (IntToDoubleFunction signal : signals) {
      double[] samples = IntStream.range(0, NOISE.length).mapToDouble(signal).toArray();
      assertThat(FlatRuns.blanked(samples, FlatRuns.SHORTEST_DROPOUT)).isNotSameAs(samples);
      assertThat(FlatRuns.blankedAtJumps(samples)).isSameAs(samples);
    }
  }

  /** Both ends, and more than half of the middle. */
  private static double[] dropped(double filling) {
    double[] samples = Arrays.stream(NOISE).map(value -> value + 20).toArray();
    Arrays.fill(samples, 0, 32, filling);
    Arrays.fill(samples, 500, 2400, filling);
    Arrays.fill(samples, 2900, 3000, filling);
    return samples;
  }
}
