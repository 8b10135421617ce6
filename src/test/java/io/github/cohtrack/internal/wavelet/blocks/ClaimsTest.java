package io.github.cohtrack.internal.wavelet.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ClaimsTest {
  @Test
  void threadsOfAnySpeedGetEachTaskOnceAndInFewRuns() {
    Claims claims = new Claims(1000);
    int[] previous = {Claims.NONE, Claims.NONE, Claims.NONE};
    SplittableRandom random = new SplittableRandom(1);
    Set<Integer> given = new HashSet<>();
    int runs = 0;
    for (int turn = 0; turn < 1000; turn++) {
      int thread = Math.min(2, random.nextInt(5));
      int task = claims.after(previous[thread]);
      assertThat(task).isBetween(0, 999);
      assertThat(given.add(task)).isTrue();
      runs += task == previous[thread] + 1 ? 0 : 1;
      previous[thread] = task;
    }
    assertThat(runs).isLessThan(20);
  }
}
