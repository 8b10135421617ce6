package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.simulate.Oscillations;
import io.github.cohtrack.testing.TestData;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OscillationsCommandTest {
  @TempDir Path folder;

  private Path simulated(String name) {
    Path file = folder.resolve(name + ".npz");
    Cli.run("simulate", name, "--out", file).succeeded();
    return file;
  }

  @Test
  void passesEveryOptionOnAndDrawsTheTracks() {
    Path out = folder.resolve("out.npz");
    Path plot = folder.resolve("out.png");
    Path file = simulated("three-components");
    Cli run =
        Cli.run(
            "oscillations",
            file,
            "--start=0.1,0.2,0.45",
            "--band=0.05,0.49",
            "--beta=0.96",
            "--delta=0.9",
            "--gamma=0.8",
            "--nearest-zero",
            "--mirror=20",
            "--out",
            out,
            "--plot",
            plot);
    run.succeeded();
    OscillationTracker tracker =
        OscillationTracker.ofStart(0.1, 0.2, 0.45)
            .withBand(0.05, 0.49)
            .withBeta(0.96)
            .withDelta(0.9)
            .withGamma(0.8)
            .withNearestZero(true)
            .withMirroredStart(20);
    Npz result = Npz.read(out);
    assertThat(result.values("tracked_frequency"))
        .isEqualTo(
            tracker
                .track(Oscillations.threeComponents(1).signal())
                .array("tracked_frequency")
                .values());
    assertThat(result.shape("amplitude")).containsExactly(1000, 3);
    assertThat(result.names()).contains("time", "phase", "signal").doesNotContain("frequency");
    assertThat(Npz.read(file).values("truth")).startsWith(0.1, 0.2, 0.45);
    Cli.assertPicture(plot);
  }

  @Test
  void severalChannelsSteerOneTrackFromTheBandsCentreAtANewRate() {
    Cli run =
        Cli.run("oscillations", simulated("shared-tone"), "--band=0.06,0.16", "--resample=0.5");
    assertThat(run.succeeded().out())
        .contains("resample=0.5", "amplitude_4", "500 x 1", "median 0.1 Hz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"O1", "Oz", "O2", "O1,Oz,O2"})
  void findsAlphaInARecordingWithClosedEyes(String channels) {
    Path out = folder.resolve("alpha.npz");
    Path file = TestData.file("recordings/S004R02.edf");
    Cli run = Cli.run("oscillations", file, "--channels", channels, "--band=6,20", "--out", out);
    assertThat(run.succeeded().err()).contains("128 of 9760");
    double[] sorted = Arrays.stream(Npz.read(out).values("tracked_frequency")).sorted().toArray();
    assertThat(sorted[sorted.length / 20]).isGreaterThan(9);
    assertThat(sorted[sorted.length / 2]).isCloseTo(10.5, within(0.3));
    assertThat(sorted[sorted.length * 19 / 20]).isLessThan(12);
  }

  @Test
  void refusesWhatCannotWork() {
    Path file = simulated("two-tones");
    Cli.run("oscillations", file).refused("--start 10", "--band 8,13");
    Cli.run("oscillations", file, "--start=10").refused("Nyquist", "0.5 Hz");
    Cli.run("oscillations", file, "--start=0.1", "--beta=1").refused("Beta is 1");
    Cli.run("oscillations", file, "--start=0.1", "--band=0.2,0.3").refused("outside the band");
  }
}
