package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.plot.internal.figures.LswFigure;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.LswPair;
import io.github.cohtrack.testing.TestData;
import io.github.cohtrack.wavelet.DiscreteWavelet;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LswCommandTest {
  @TempDir Path folder;

  private Path simulated() {
    Path file = folder.resolve("pair.npz");
    Cli.run("simulate", "lsw", "--out", file).succeeded();
    return file;
  }

  @Test
  void passesEveryOptionOnAndDrawsTheMap() {
    Path out = folder.resolve("out.npz");
    Path plot = folder.resolve("out.png");
    Cli.run(
            "lsw",
            simulated(),
            "--levels=3",
            "--half-window=100,150,200",
            "--wavelet=db2",
            "--out",
            out,
            "--plot",
            plot)
        .succeeded();
    LswPair pair = LswPair.triangle(1);
    LswCoherence method =
        LswCoherence.standard()
            .withWavelet(DiscreteWavelet.daubechies(2))
            .withHalfWindow(100, 150, 200);
    Npz result = Npz.read(out);
    assertThat(result.values("correlation"))
        .isEqualTo(method.estimate(pair.x(), pair.y()).correlation().values());
    assertThat(result.values("level")).containsExactly(3, 2, 1);
    assertThat(result.values("band_high")).containsExactly(0.125, 0.25, 0.5);
    assertThat(result.shape("cross_spectrum")).containsExactly(2048, 3);
    Cli.assertPicture(plot);
  }

  @Test
  void theSummaryLabelsEachLevelWithItsBand() {
    assertThat(Cli.run("lsw", simulated()).succeeded().out())
        .contains("levels=7", "Level 1, 0.25 to 0.5 Hz: mean correlation 0.", "Level 7, ");
  }

  /** Their squared coherence from 8 to 13 Hz is near 0.65, with no lag. */
  @Test
  void theTwoMotorChannelsCorrelateInTheAlphaOctaves() {
    Path out = folder.resolve("out.npz");
    Cli.run(
            "lsw",
            TestData.file("recordings/S001R03.edf"),
            "--channels=C3,C4",
            "--wavelet=db4",
            "--levels=5",
            "--half-window=5000",
            "--out",
            out)
        .succeeded();
    double[] correlation = Npz.read(out).values("correlation");
    assertThat(correlation[5 * 10_000 + 1]).isCloseTo(Math.sqrt(0.65), within(0.1));
  }

  @Test
  void refusesWhatCannotWork() {
    Path file = simulated();
    Cli.run("lsw", file, "--wavelet=morlet").refused("'morlet'", "db1 to db10");
    Cli.run("lsw", file, "--levels=12").refused("at most 11 levels");
    Cli.run("lsw", file, "--half-window=0").refused("1 or more");
  }

  @Test
  void thePlotTracesLevelsThatAreDefined() {
    try (Recording recording = Recording.open(TestData.file("recordings/mimic_ecg_abp_resp.csv"))) {
      List<Signal> pair = recording.read(List.of("abp", "resp"));
      // The heart beats in level 6 and the lungs in level 8. As published, the five finest are
      // undefined.
      LswCoherence published = LswCoherence.standard().withWhitening(Whitening.OFF);
      ResultView result = new ResultView(published.estimate(pair.get(0), pair.get(1)));
      assertThat(
              LswFigure.rowsToDraw(result).stream().map(row -> (int) result.values("level")[row]))
          .hasSize(4)
          .contains(6, 8);
    }
  }

  @Test
  void realPressuresAreDefinedByDefaultAndAnUndefinedLevelGetsNoMean() {
    Path pressures = TestData.file("recordings/mimic_ecg_abp_resp.csv");
    Path result = folder.resolve("pressures.npz");
    assertThat(Cli.run("lsw", pressures, "--channels=abp,resp", "--out", result).succeeded().err())
        .contains("Note: Whitened");
    assertThat(Statistics.mean(Npz.read(result).values("undefined_share"))).isLessThan(0.1);
    assertThat(Cli.run("lsw", pressures, "--channels=abp,resp", "--whiten=off").succeeded().out())
        .contains("no usable correlation; 100% undefined")
        .doesNotContainPattern("mean correlation \\S+ 100% undefined");
  }
}
