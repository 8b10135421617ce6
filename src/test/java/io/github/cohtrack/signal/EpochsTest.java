package io.github.cohtrack.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.Signal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EpochsTest {
  private static final Signal RAMP =
      Signal.of(IntStream.range(0, 20).asDoubleStream().toArray(), 10).withStart(5).withName("Cz");

  @Test
  void cutsTheTrialsThatFitWithTimeZeroAtTheEvent() {
    List<Signal> trials = Epochs.cut(RAMP, new double[] {5, 5.1, 6.04, 6.8, 6.9}, -0.1, 0.2);
    assertThat(trials.stream().map(Signal::samples))
        .containsExactly(
            new double[] {0, 1, 2}, new double[] {9, 10, 11}, new double[] {17, 18, 19});
    assertThat(trials.get(1).timeOf(1)).isZero();
    assertThat(trials.get(1).name()).isEqualTo("Cz");
  }

  @Test
  void refusesAnEpochThatRunsBackwards() {
    assertThatThrownBy(() -> Epochs.cut(RAMP, new double[] {6}, 0.5, 0.1))
        .hasMessageContaining("holds no sample");
  }
}
