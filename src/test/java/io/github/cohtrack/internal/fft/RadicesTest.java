package io.github.cohtrack.internal.fft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RadicesTest {
  @Test
  void everySmoothLengthSplitsIntoPassesThatExist() {
    Set<Integer> joining = Set.of(2, 3, 4, 5, 8, 10);
    for (long fives = 1; fives < 1 << 30; fives *= 5) {
      for (long odd = fives; odd < 1 << 30; odd *= 3) {
        for (long length = odd; length < 1 << 30; length *= 2) {
          int[] radices = Radices.of((int) length);
          assertThat(Arrays.stream(radices).reduce(1, (a, b) -> a * b)).isEqualTo(length);
          assertThat(Arrays.stream(radices).skip(1).allMatch(joining::contains)).isTrue();
        }
      }
    }
  }

  @Test
  void usualLengthsTakeFewPasses() {
    assertThat(Radices.of(128)).containsExactly(16, 8);
    assertThat(Radices.of(160)).containsExactly(16, 10);
    assertThat(Radices.of(250)).containsExactly(10, 5, 5);
    assertThat(Radices.of(1000)).containsExactly(10, 10, 10);
    assertThat(Radices.of(4096)).containsExactly(8, 8, 8, 8);
  }

  @Test
  void aFastLengthIsSmoothAndAtMostAThirdLonger() {
    for (int length = 1; length < 3000; length++) {
      long fast = Radices.fastAtLeast(length);
      assertThat(fast).isBetween((long) length, Math.max(4, length * 4L / 3));
      assertThat(Radices.smooth((int) fast)).isTrue();
    }
  }
}
