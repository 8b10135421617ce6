package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Signal;
import io.github.cohtrack.cli.simulators.Simulator;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.testing.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands info, convert and simulate, and the ways to name input. */
class RecordingCommandsTest {
  private static final Signal FIRST = Signal.of(new double[] {1, 2, 3, 4}, 2).withName("a,\"µ");
  private static final Signal SECOND = Signal.of(new double[] {5, 6, 7, 8}, 2).withName("b");

  @TempDir Path folder;

  @Test
  void infoListsTheChannelsAndEventsOfARealFile() {
    Path edf = TestData.file("recordings/S001R03.edf");
    assertThat(Cli.run("info", edf).succeeded().out())
        .contains("64 channel(s), 30 event(s)")
        .containsPattern("\n9 +C3\\.\\. +160 +20000 +0 +125 +uV\n")
        .containsPattern("\nT0 +15 +0 ");
    assertThat(Cli.run("info", edf, "--json").succeeded().out())
        .contains("{\"onset\": 4.2, \"duration\": 4.1, \"label\": \"T2\"}");
  }

  @Test
  void quietHidesWhatWasInferredButNotWhatWasLost() throws IOException {
    Path file =
        Files.writeString(folder.resolve("cut.csv"), "time_s,a,b\n0,1,5\n0.5,7,2\n1,3,4\n1.5,2");
    assertThat(Cli.run("info", file).succeeded().err()).contains("Note: ", "Warning: ");
    assertThat(Cli.run("info", file, "--quiet").succeeded().err())
        .contains("Warning: ", "cut short in line 5")
        .doesNotContain("Note: ");
  }

  @Test
  void jsonEscapesNames() {
    Path file = Cli.recording(folder.resolve("a.npz"), FIRST, SECOND);
    assertThat(Cli.run("info", "--json", file).succeeded().out())
        .contains("{\"name\": \"a,\\\"\\u00b5\", \"rate\": 2.0, \"samples\": 4, \"unit\": \"\"")
        .contains("\"events\": []");
  }

  @Test
  void infoShowsAnUnknownRateAndAnAnalysisAsksForIt() throws IOException {
    Path file = Files.writeString(folder.resolve("bare.csv"), "a,b\n1,5\n7,2\n3,4\n");
    assertThat(Cli.run("info", file, "--json").succeeded().out()).contains("\"rate\": null");
    Cli.run("convert", file).refused("--rate");
    assertThat(Cli.run("convert", file, "--rate", 1017.25).succeeded().out())
        .contains("rate=1017.25");
  }

  @ParameterizedTest
  @ValueSource(strings = {"npz", "csv", "mat"})
  void convertKeepsNamesOrderAndTimes(String ending) {
    Path file = Cli.recording(folder.resolve("a.npz"), FIRST, SECOND);
    Path middle = folder.resolve("b." + ending);
    Path last = folder.resolve("c.npz");
    Cli.run("convert", file, "--channels", "2,1", "--from", 0.5, "--out", middle).succeeded();
    Cli.run("convert", middle, "--out", last).succeeded();
    Npz result = Npz.read(last);
    assertThat(result.shape("signals")).containsExactly(3, 2);
    assertThat(result.values("signals")).containsExactly(6, 2, 7, 3, 8, 4);
    assertThat(result.values("time")).containsExactly(0.5, 1, 1.5);
    assertThat(result.values("rate")).containsExactly(2);
    assertThat(result.text("channel_names")).contains(FIRST.name());
  }

  @Test
  void spikeTimesCanStandForEitherChannel() throws IOException {
    Path signal = Cli.recording(folder.resolve("a.npz"), SECOND);
    Path spikes = Files.writeString(folder.resolve("spikes.txt"), "490\n510\n1500\n");
    Path out = folder.resolve("out.npz");
    Cli.run("convert", signal, "--spikes", spikes, "--spike-unit", "ms", "--out", out).succeeded();
    assertThat(Npz.read(out).values("signals")).containsExactly(5, 0, 6, 2, 7, 0, 8, 1);
    Cli.run(
            "convert",
            signal,
            "--spikes",
            spikes,
            "--spike-unit=ms",
            "--channels=2,1",
            "--out",
            out)
        .succeeded();
    assertThat(Npz.read(out).values("signals")).containsExactly(0, 5, 2, 6, 0, 7, 1, 8);
    Cli.run(
            "convert",
            "--spikes",
            spikes,
            "--spikes",
            spikes,
            "--spike-unit=ms",
            "--rate=2",
            "--out",
            out)
        .succeeded();
    assertThat(Npz.read(out).values("signals")).containsExactly(0, 0, 2, 2, 0, 0, 1, 1);
    Cli.run("convert", signal, "--spikes", spikes, "--spike-unit=ticks").refused("ticks", "ms");
    Cli.run("convert", signal, "--spikes", spikes).refused("--spike-unit");
  }

  @Test
  void theTimeUnitAndDecimalMarkReachTheReader() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.txt"), "time\ta\n0\t1,250\n4\t2,500\n8\t1,750\n");
    Path out = folder.resolve("out.npz");
    Cli.run("convert", file, "--time-unit=ms", "--decimal-mark=comma", "--out", out).succeeded();
    assertThat(Npz.read(out).values("signals")).containsExactly(1.25, 2.5, 1.75);
    assertThat(Npz.read(out).values("rate")).containsExactly(250);
  }

  @Test
  void notesGoToStandardErrorUnlessQuiet() {
    Path file = Cli.recording(folder.resolve("a.npz"), FIRST, SECOND);
    assertThat(Cli.run("convert", file, "--to", 60).succeeded().err()).contains("Note: ", "60 s");
    assertThat(Cli.run("convert", file, "--to", 60, "--quiet").succeeded().err()).isEmpty();
  }

  @Test
  void simulateWritesTheSeedsSignalsAndTheTruth() {
    Path out = folder.resolve("s.npz");
    Path plot = folder.resolve("s.png");
    Cli.run("simulate", "scenario3", "--seed", 7, "--out", out, "--plot", plot).succeeded();
    CoupledPair expected = Scenarios.rampsAndDrops(7);
    assertThat(Npz.read(out).values("truth")).isEqualTo(expected.truth());
    try (Recording recording = Recording.open(out)) {
      assertThat(recording.read(List.of()).stream().map(Signal::samples))
          .containsExactly(expected.x().samples(), expected.y().samples());
    }
    Cli.assertPicture(plot);
    Cli.run("simulate", "scenario9").refused("scenario9", "scenario1");
    Cli.run("simulate", "--out", out).refused("NAME is missing");
  }

  static Stream<String> simulators() {
    return Simulator.all().stream().map(Simulator::name);
  }

  @ParameterizedTest
  @MethodSource("simulators")
  void everySimulatorIsListedOnceAndOpensAsARecording(String name) {
    List<Simulator> named =
        Simulator.all().stream().filter(one -> one.name().equals(name)).toList();
    assertThat(named).hasSize(1);
    assertThat(Cli.run("simulate").succeeded().out()).contains(named.get(0).description());
    Path out = folder.resolve("s.npz");
    Cli.run("simulate", name, "--out", out).succeeded();
    SignalTable table = named.get(0).fromSeed().apply(1);
    try (Recording recording = Recording.open(out)) {
      assertThat(SignalTable.of("", recording.read(List.of())).array("signals").values())
          .isEqualTo(table.array("signals").values());
    }
  }
}
