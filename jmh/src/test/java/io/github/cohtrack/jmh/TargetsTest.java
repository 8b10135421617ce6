package io.github.cohtrack.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.jmh.Targets.Declared;
import io.github.cohtrack.jmh.Targets.Ratio;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.fftw.FftwBuild;
import io.github.cohtrack.jmh.startup.FreshJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** The targets' rules and pages, on scripted timings. */
class TargetsTest {
  private static final FftwBuild SYSTEM = new FftwBuild("", "fftw-narrow");

  @SpeedTarget(name = "fair", baseline = "fftw", subject = "flagged", atLeast = 1, remark = "half")
  @SpeedTarget(name = "measured", baseline = "measuredLess", subject = "flagged", atLeast = 1)
  @SpeedTarget(name = "warmed", baseline = "warmedLess", subject = "flagged", atLeast = 1)
  @SpeedTarget(name = "forked", baseline = "fftw", subject = "forkedMore", atLeast = 1)
  public static class Scripted extends Timed {
    public void fftw() {}

    @Fork(value = 1, jvmArgsPrepend = SCALAR)
    public void flagged() {}

    @Measurement(iterations = 3)
    public void measuredLess() {}

    @Warmup(iterations = 1)
    public void warmedLess() {}

    @Fork(2)
    public void forkedMore() {}
  }

  private static List<Declared> scripted() {
    return Stream.of(Scripted.class.getAnnotationsByType(SpeedTarget.class))
        .map(target -> new Declared(Scripted.class, target))
        .toList();
  }

  private static Timing timing(String method, int length, double micros) {
    return new Timing(
        "a.ScriptedBenchmark." + method, Map.of("length", Integer.toString(length)), micros);
  }

  @Test
  void unequalIterationsAreRefused() {
    assertThatThrownBy(() -> Targets.benchmarksOf(scripted()))
        .hasMessageContainingAll("of measured", "of warmed", "of forked", "the same @Warmup")
        .hasMessageNotContaining("fair");
    assertThat(Targets.benchmarksOf(scripted().subList(0, 1))).hasSize(2);
  }

  @Test
  void everyRealTargetHasEqualIterations() {
    assertThat(Iterations.complaints(Targets.declared())).isEmpty();
  }

  @Test
  void theTunedFftwInformsAndDoesNotJudge() {
    SpeedTarget target = scripted().get(0).target();
    List<Ratio> ratios =
        List.of(
            new Ratio(target, timing("fftw", 1, 12), timing("ours", 1, 10)),
            new Ratio(target, timing("fftw", 2, 40), timing("ours", 2, 20)));
    List<Timing> tuned = List.of(timing("fftw", 1, 9), timing("fftw", 2, 10));
    String worst =
        "| `fair` (half) | 1.20 | 1.0 | yes | Scripted.fftw 1 | 12.0 µs | Scripted.ours 1 | 10.0 µs"
            + " |";

    assertThat(
            new TargetsReport(ratios, SYSTEM, new FftwBuild("", "fftw-wide"), tuned)
                .page()
                .markdown())
        .contains("1 of 1 targets are met", "`fftw-narrow`", "`fftw-wide`")
        .containsSubsequence(worst + " 0.50 (10.0 µs) |", worst + " 0.90 (9.00 µs) |");
    assertThat(new TargetsReport(ratios, SYSTEM, null, List.of()).page().markdown())
        .contains(worst + "\n", "is left out", FftwBuild.TUNED)
        .doesNotContain("Against tuned FFTW");
  }

  @Test
  void theReadmeTableFindsItsTargetsAndReplacesOnlyItself() throws IOException {
    List<Timing> timings =
        new ArrayList<>(List.of(new Timing(ReadmeTable.WARM_WAVELET, Map.of(), 4000)));
    for (Declared declared : Targets.declared()) {
      if (declared.target().name().equals("first-call")) {
        for (String method : FreshJvm.METHODS) {
          timings.add(new Timing(declared.baseline(), Map.of("method", method), 1));
          timings.add(new Timing(declared.subject(), Map.of("method", method), 90_000));
        }
      } else {
        timings.add(new Timing(declared.baseline(), Map.of(), declared.isAgainstFftw() ? 3 : 7));
        timings.add(new Timing(declared.subject(), Map.of(), 7));
      }
    }
    String table = new ReadmeTable(Targets.ratios(Targets.declared(), timings), timings).markdown();
    assertThat(table)
        .contains("| 90.0 ms | 7.00 µs | FFTW's transforms alone: 3.00 µs |")
        .contains("| 90.0 ms | 4.00 ms |");

    String readme = Files.readString(Path.of("..", "README.md"));
    String written = ReadmeTable.between(readme, table);
    assertThat(written)
        .startsWith(readme.substring(0, readme.indexOf(ReadmeTable.START)))
        .contains(table)
        .endsWith(readme.substring(readme.indexOf(ReadmeTable.END)))
        .isEqualTo(ReadmeTable.between(ReadmeTable.between(readme, "stale"), table));
    assertThatThrownBy(() -> ReadmeTable.between("# Title", table)).hasMessageContaining("markers");
  }
}
