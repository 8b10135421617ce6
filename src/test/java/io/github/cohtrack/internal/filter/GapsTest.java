package io.github.cohtrack.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class GapsTest {
  @Test
  void mirrorsRepeatedlyAboutTheEndSamples() {
    double[] out = new double[12];
    Gaps.copyMirrored(new double[] {0, 1, 2}, -5, out, 12);
    assertThat(out).containsExactly(1, 0, 1, 2, 1, 0, 1, 2, 1, 0, 1, 2);
  }

  @Test
  void bridgesInnerGapsByALineAndOuterOnesByTheNearestSample() {
    double gap = Double.NaN;
    assertThat(Gaps.bridged(new double[] {gap, 1, gap, Double.POSITIVE_INFINITY, 4, gap}))
        .containsExactly(1, 1, 2, 3, 4, 4);
  }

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
    assertThat(Gaps.withoutFlatRuns(samples, least)).isEqualTo(expected);
  }
}
