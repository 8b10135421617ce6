package io.github.cohtrack.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;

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
}
