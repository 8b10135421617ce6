package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.oscillation.PhaseSynchrony;
import io.github.cohtrack.simulate.ThetaGamma;
import io.github.cohtrack.testing.TestData;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyncCommandTest {
  @TempDir Path folder;

  private Path simulated() {
    Path file = folder.resolve("rhythms.npz");
    Cli.run("simulate", "theta-gamma", "--out", file).succeeded();
    return file;
  }

  private double lateIndex(String channel) {
    Path out = folder.resolve(channel + ".npz");
    Cli.run("sync", simulated(), "--channels", channel, "--window=2", "--out", out).succeeded();
    return Npz.read(out).values("index")[450];
  }

  @Test
  void tellsLockedRhythmsFromUnlockedOnes() {
    assertThat(lateIndex("locked")).isGreaterThan(0.8);
    assertThat(lateIndex("unlocked")).isLessThan(0.4);
  }

  @Test
  void takesTheSlowRhythmFromTheFirstChannelAndPassesEveryOptionOn() {
    List<Signal> pair = ThetaGamma.locked(2, 1, 5);
    Path file = Cli.recording(folder.resolve("in.npz"), pair.get(0), pair.get(1).withName("y"));
    Path out = folder.resolve("out.npz");
    Path plot = folder.resolve("out.png");
    Cli.run(
            "sync",
            file,
            "--slow=3,9",
            "--fast=25,60",
            "--ratio=13:2",
            "--window=1",
            "--beta=0.9",
            "--delta=0.8",
            "--mirror=0.3",
            "--out",
            out,
            "--plot",
            plot)
        .succeeded();
    PhaseSynchrony method =
        PhaseSynchrony.ofRatio(13, 2)
            .withSlowBand(3, 9)
            .withFastBand(25, 60)
            .withWindow(1)
            .withBeta(0.9)
            .withDelta(0.8)
            .withMirroredStart(0.3);
    assertThat(Npz.read(out).values("index"))
        .isEqualTo(method.measure(pair.get(0), pair.get(1)).index());
    Cli.assertPicture(plot);
  }

  @Test
  void comparesLeftAndRightFistMovements() {
    Path file = TestData.file("recordings/S001R03.edf");
    Path out = folder.resolve("out.npz");
    Path plot = folder.resolve("out.png");
    Cli.run(
            "sync",
            file,
            "--channels=C3",
            "--events=T1,T2",
            "--epoch",
            "-1,3",
            "--fixed-bands",
            "--out",
            out,
            "--plot",
            plot)
        .succeeded();
    Npz result = Npz.read(out);
    assertThat(result.shape("index")).containsExactly(577, 15);
    assertThat(result.values("time")[0]).isCloseTo(-1 + 31.5 / 160, within(1e-12));
    assertThat(Arrays.stream(result.values("p_value")).allMatch(p -> p > 0 && p <= 1)).isTrue();
    assertThat(result.text("settings")).contains("T1,T2", "-1.0,3.0");
    Cli.assertPicture(plot);
    try (Recording recording = Recording.open(file)) {
      double onset =
          recording.events().stream()
              .filter(e -> e.label().equals("T1"))
              .findFirst()
              .orElseThrow()
              .onset();
      Signal trial = recording.read(List.of("C3"), onset - 1.001, onset + 2.999).get(0);
      double expected =
          PhaseSynchrony.ofRatio(7, 1).withFixedBands(true).measure(trial, trial).index()[200];
      assertThat(result.values("index")[200 * 15]).isCloseTo(expected, within(1e-9));
    }
  }

  @Test
  void saysHowManyEventsGaveTrials() {
    Path file = TestData.file("recordings/S001R03.edf");
    Cli run = Cli.run("sync", file, "--channels=C3", "--events=T0,T1").succeeded();
    assertThat(run.out()).contains("14 'T0' and 8 'T1' events", "mean_a", "mean_b");
    assertThat(run.err()).contains("1 of the 23 trials", "left out: 'T0' at 0 s.");
    Cli.run("sync", file, "--channels=C3", "--events=T1,T9").refused("'T9'", "'T0', 'T2', 'T1'");
    Cli.run("sync", file, "--channels=C3", "--events=T1,T2", "--to=10").refused("Only 0 of the 8");
  }

  @Test
  void refusesWhatCannotWork() {
    Path file = simulated();
    Cli.run("sync", file, "--ratio=7").refused("such as 7:1");
    Cli.run("sync", file, "--events=A").refused("two different labels");
    Cli.run("sync", file, "--events=A,B").refused("has no events");
    Cli.run("sync", file, "--epoch=0,1").refused("--events");
    Cli.run("sync", file, "--window=400").refused("400 s", "4 s");
  }
}
