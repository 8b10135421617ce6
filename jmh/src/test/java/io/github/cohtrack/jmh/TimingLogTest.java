package io.github.cohtrack.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.jmh.Timings.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimingLogTest {
  private static Timing timing(String benchmark, String length, double micros) {
    return new Timing(benchmark, Map.of("length", length), micros);
  }

  @Test
  void aLaterRunOnTheSameJvmFindsTheBestRounds(@TempDir Path folder) {
    Path file = folder.resolve("new/timings.jsonl");
    TimingLog first = new TimingLog(file, "25", "monday");
    first.add("a", List.of(timing("a", "1", 5), timing("a", "2", 9)));
    first.add("b", List.of(timing("b", "1", 7)));
    new TimingLog(file, "17", "monday").add("a", List.of(timing("a", "1", 1)));

    TimingLog later = new TimingLog(file, "25", "tuesday");
    later.add("a", List.of(timing("a", "1", 6), timing("a", "2", 8)));
    later.forget(List.of("b"));
    later.add("c", List.of(timing("c", "1", 3)));

    TimingLog last = new TimingLog(file, "25", "tuesday");
    assertThat(last.roundsOf("a")).isEqualTo(2);
    assertThat(last.best(List.of("a", "b")))
        .containsExactly(timing("a", "1", 5), timing("a", "2", 8));
    assertThat(last.fromOtherBuilds(List.of("a", "b", "c"))).containsExactly("a");
  }

  @Test
  void aDamagedFileIsNamed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("timings.jsonl"), "{\"jvm\": ");
    assertThatThrownBy(() -> new TimingLog(file, "25", "monday"))
        .hasMessageContainingAll("timings.jsonl", "Delete it");
  }
}
