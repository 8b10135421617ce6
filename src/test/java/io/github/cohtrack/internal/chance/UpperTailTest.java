package io.github.cohtrack.internal.chance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class UpperTailTest {
  @Property(seed = "1", tries = 60)
  void findsWhatSortingWould(
      @ForAll @IntRange(min = 19, max = 3000) int count, @ForAll @IntRange(max = 500) int missing) {
    double[] values =
        Arrays.stream(Noise.white(count, count))
            .map(value -> Math.rint(20 * value) + 0.5)
            .toArray();
    UpperTail tail = new UpperTail((long) count + missing);
    Arrays.stream(values).forEach(tail::add);
    IntStream.range(0, missing).forEach(i -> tail.add(Double.NaN));
    Arrays.sort(values);
    assertThat(tail.level()).isEqualTo(values[count - (count + 1) / 20]);
  }

  @Property(seed = "2", tries = 100)
  void shiftsDifferAndKeepAwayFromNone(
      @ForAll @IntRange(min = 8, max = 2000) int length,
      @ForAll @IntRange(min = 1, max = 900) int wanted) {
    int[] shifts = Shifts.of(length, wanted);
    assertThat(shifts)
        .doesNotHaveDuplicates()
        .hasSizeGreaterThanOrEqualTo(Math.min(wanted, 3 * length / 4));
    assertThat(Arrays.stream(shifts).boxed())
        .allMatch(shift -> Math.min(shift, length - shift) >= length / 8);
  }

  @Property(seed = "3", tries = 60)
  void takesStridedValuesInAnyOrder(
      @ForAll @IntRange(min = 40, max = 3000) int count, @ForAll @IntRange(max = 3) int kind) {
    double[] values = Noise.white(3 * count, count);
    Arrays.setAll(
        values,
        i ->
            i % 7 == 0
                ? Double.NaN
                : switch (kind) {
                  case 0 -> values[i];
                  case 1 -> i;
                  case 2 -> Math.max(0, values[i] - 2);
                  default ->
                      values[i] > 1.7 ? Double.POSITIVE_INFINITY : -1e300 * Math.abs(values[i]);
                });
    UpperTail tail = new UpperTail(count);
    tail.addAll(values, 1, values.length, 3);
    double[] sorted =
        IntStream.range(0, count)
            .mapToDouble(i -> values[1 + 3 * i])
            .filter(v -> !Double.isNaN(v))
            .sorted()
            .toArray();
    assertThat(tail.level()).isEqualTo(sorted[sorted.length - (sorted.length + 1) / 20]);
  }
}
