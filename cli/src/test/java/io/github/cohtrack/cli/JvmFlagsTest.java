package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JVMs on which vector code would crawl, each in a process of its own. */
class JvmFlagsTest {
  private static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

  @ParameterizedTest
  @CsvSource({
    VECTOR_API + " -Xint, remove -Xint",
    VECTOR_API + " -XX:TieredStopAtLevel=1, remove -XX:TieredStopAtLevel",
    VECTOR_API + " -XX:TieredStopAtLevel=3, remove -XX:TieredStopAtLevel",
    VECTOR_API + " -XX:-UseFMA, -XX:-UseFMA",
    "-Xshare:auto, --add-modules jdk.incubator.vector"
  })
  void scalarKernelsGiveTheSameAnswerAndBackendsSaysWhy(String flags, String reason) {
    Cli run = Cli.forked(List.of(flags.split(" ", -1)), BackendsThenTrack.class).succeeded();
    assertThat(run.out()).contains("Kernels:  scalar", reason);
    assertThat(Double.parseDouble(run.err())).isCloseTo(meanCoherence(), within(1e-10));
  }

  @Test
  void backendsNamesTheChoice() {
    assertThat(Cli.run("backends").succeeded().out())
        .contains(Kernels.choice().simd() ? "SIMD" : "scalar", Kernels.choice().reason())
        .containsPattern(FftBackend.standard().name() + " +chosen")
        .containsPattern("jtransforms +available");
    assertThat(Cli.run("backends", "--fft", "jtransforms").succeeded().out())
        .containsPattern("jtransforms +chosen by --fft");
  }

  /** The JVM waits for just those threads that are not daemons, so none of them may be left. */
  @Test
  void nothingKeepsTheJvmAliveAfterAnAnalysis() {
    Cli run = Cli.forked(List.of(VECTOR_API), TrackThenListThreads.class).succeeded();
    assertThat(run.out().lines()).containsExactly("main");
  }

  private static double meanCoherence() {
    CoupledPair pair = ZtrackCommandTest.halfCoherent();
    double[] cells = ZTracker.ofSegmentLength(128).track(pair.x(), pair.y()).coherence().values();
    return Arrays.stream(cells).average().orElseThrow();
  }

  static final class BackendsThenTrack {
    public static void main(String[] args) {
      Main.run(List.of("backends"), Console.system());
      System.err.print(meanCoherence());
    }
  }

  static final class TrackThenListThreads {
    public static void main(String[] args) {
      CoupledPair pair = Scenarios.slowTriangle(1);
      for (FftBackend fft : FftBackend.all()) {
        if (fft.unavailableReason().isEmpty()) {
          // Long enough for JTransforms to start threads of its own, if it were let.
          ZTracker.ofSegmentLength(16_384)
              .track(pair.x(), pair.y(), Engine.standard().withThreads(4).withFft(fft));
        }
      }
      Thread.getAllStackTraces().keySet().stream()
          .filter(thread -> !thread.isDaemon())
          .forEach(thread -> System.out.println(thread.getName()));
    }
  }
}
