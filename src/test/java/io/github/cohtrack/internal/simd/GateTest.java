package io.github.cohtrack.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GateTest {
  private final Gate gate = new Gate();

  private void judge(int trials, long bytes) {
    for (int trial = 0; trial < trials; trial++) {
      gate.judge(bytes);
    }
  }

  @Test
  void itOpensOnlyAfterAnUnbrokenRunOfCleanTrials() {
    judge(Gate.CLEAN_TRIALS - 1, 0);
    judge(1, 80);
    judge(Gate.CLEAN_TRIALS - 1, 0);
    assertThat(gate.isOpen()).isFalse();

    judge(1, 0);
    assertThat(gate.isOpen()).isTrue();
  }

  @Test
  void aKernelThatBoxesStaysScalar() {
    judge(2 * Gate.BLIND_TRIALS, 80);
    assertThat(gate.isOpen()).isFalse();
  }

  @Test
  void whereAllocationIsUnknownItOpensAfterManyTrials() {
    judge(Gate.BLIND_TRIALS - 1, -1);
    assertThat(gate.isOpen()).isFalse();

    judge(Gate.CLEAN_TRIALS, -1);
    assertThat(gate.isOpen()).isTrue();
  }
}
