package io.github.cohtrack.jmh.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.jmh.gate.Comparison.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The gate's decisions, on scripted measurements. */
class GateTest {
  /** Takes these times in its rounds, and the last one from then on. */
  private static Gate.Build taking(double bytes, double... micros) {
    AtomicInteger round = new AtomicInteger();
    return name ->
        Map.of(name, new Cost(micros[Math.min(round.getAndIncrement(), micros.length - 1)], bytes));
  }

  private static Comparison compare(Gate.Build before, Gate.Build after) {
    return new Gate(before, after, 0.2).compare("kernel").get(0);
  }

  @Test
  void aSlowdownFailsOnlyIfItHoldsInEveryRound() {
    assertThat(compare(taking(0, 100), taking(0, 119)))
        .extracting(Comparison::verdict, Comparison::rounds)
        .containsExactly(Verdict.OK, 1);
    assertThat(compare(taking(0, 100), taking(0, 160, 150, 104)))
        .extracting(Comparison::verdict, Comparison::rounds)
        .containsExactly(Verdict.OK, 3);
    assertThat(compare(taking(0, 100, 170), taking(0, 130)))
        .extracting(Comparison::verdict, Comparison::rounds)
        .containsExactly(Verdict.SLOWER, Gate.MOST_ROUNDS);
  }

  @Test
  void newAllocationFailsEvenWhenTheCodeIsFaster() {
    assertThat(compare(taking(0.1, 5), taking(80, 4)).verdict()).isEqualTo(Verdict.ALLOCATES);
    assertThat(compare(taking(1.6e6, 900), taking(2.4e6, 900)).fails()).isTrue();
    assertThat(compare(taking(1.6e6, 900), taking(1.61e6, 900)).fails()).isFalse();
  }

  @Test
  void aBenchmarkThatTheOlderCommitLacksIsNew() {
    assertThat(compare(name -> Map.of(), taking(0, 5)).verdict()).isEqualTo(Verdict.NEW);
  }

  /** Its fresh JVMs take these times, and the last one from then on. */
  private static FirstCalls startingIn(double... micros) {
    AtomicInteger jvm = new AtomicInteger();
    return new FirstCalls(
        method -> micros[Math.min(jvm.getAndIncrement(), micros.length - 1)], false);
  }

  private static Comparison compareFirstCalls(FirstCalls before, FirstCalls after) {
    return new Gate(before, after, 0.2).compare(FirstCalls.benchmarks(true).get(0)).get(0);
  }

  @Test
  void aFirstCallFailsOnlyIfEveryJvmIsSlow() {
    assertThat(compareFirstCalls(startingIn(140, 100, 150), startingIn(300, 115, 200)))
        .isEqualTo(
            new Comparison("FirstCall.ztrack", new Cost(100, 0), new Cost(115, 0), 1, Verdict.OK));
    assertThat(compareFirstCalls(startingIn(100), startingIn(150, 150, 150, 150, 110)))
        .extracting(Comparison::verdict, Comparison::rounds)
        .containsExactly(Verdict.OK, 2);
    assertThat(compareFirstCalls(startingIn(100), startingIn(125)))
        .extracting(Comparison::verdict, Comparison::rounds)
        .containsExactly(Verdict.SLOWER, Gate.MOST_ROUNDS);
  }

  @Test
  void aFirstCallThatCannotRunIsNewInTheOlderCommitAndAnErrorInThisTree() {
    ToDoubleFunction<String> failing =
        method -> {
          throw new UncheckedIOException(new IOException("no such method"));
        };
    assertThat(compareFirstCalls(new FirstCalls(failing, true), startingIn(100)).verdict())
        .isEqualTo(Verdict.NEW);
    assertThatThrownBy(() -> compareFirstCalls(startingIn(100), new FirstCalls(failing, false)))
        .hasMessageContaining("no such method");
  }

  @Test
  void takesTheBestIterationsFromJmhsJson() {
    String json =
        """
        [{"benchmark": "a.b.Fft.vector", "params": {"length": "128"},
          "primaryMetric": {"rawData": [[3.0, 2.5], [2.75]]},
          "secondaryMetrics": {"gc.alloc.rate.norm": {"rawData": [[64.0, 16.0], [17.0]]}}}]
        """;
    assertThat(BuiltTree.costs(json)).isEqualTo(Map.of("Fft.vector length=128", new Cost(2.5, 16)));
  }
}
