package io.github.cohtrack.internal.significance.draws;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RankOrderTest {
  @Property(seed = "5", tries = 20)
  void theRadixSortGivesTheRanks(@ForAll @IntRange(min = 1, max = 3000) int length) {
    double[] values = Noise.white(length, length);
    double[] doubled = Arrays.stream(values).map(value -> 2 * value).toArray();
    double bound = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    new RankOrder(length).replace(values, bound, Arrays.stream(doubled).sorted().toArray());
    assertThat(values).isEqualTo(doubled);
  }
}
