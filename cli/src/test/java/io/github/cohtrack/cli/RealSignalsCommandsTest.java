package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.MultiwaveletEstimate;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.summary.Numbers;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.testing.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The remedies for real signals, as the command line offers them. */
class RealSignalsCommandsTest {
  @TempDir Path folder;

  private Path simulated(String name) {
    Path file = folder.resolve(name + ".npz");
    Cli.run("simulate", name, "--out", file).succeeded();
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ztrack", "pairs", "autotrack", "multiwavelet --step=64"})
  void unrelatedFilteredNoisesAreWhitenedAndGetAChanceLevel(String command) {
    Path out = folder.resolve("r.npz");
    Path plot = folder.resolve("r.png");
    List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.addAll(List.of(simulated("unrelated-band-passed"), "--channels=x,y", "--out", out));
    Cli.run(Stream.concat(words.stream(), Stream.of("--whiten=off")).toArray()).succeeded();
    double published = Statistics.mean(Npz.read(out).values("chance"));
    Cli run = Cli.run(Stream.concat(words.stream(), Stream.of("--plot", plot)).toArray());
    assertThat(run.succeeded().err()).contains("Note: Whitened channel 'x' and channel 'y'");
    assertThat(Statistics.mean(Npz.read(out).values("coherence"))).isLessThan(0.11);
    assertThat(Statistics.mean(Npz.read(out).values("chance")))
        .isLessThan(Math.min(0.36, published));
    Cli.assertPicture(plot);
  }

  @Test
  void theNoteIsKeptInTheResultFile() throws IOException {
    Path out = folder.resolve("r.csv");
    Cli run =
        Cli.run("ztrack", simulated("unrelated-theta"), "--channels=x,y", "--quiet", "--out", out);
    assertThat(run.succeeded().err()).isEmpty();
    assertThat(Files.readString(out)).contains("# note: Whitened", "# setting whiten: auto");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ztrack", "pairs", "autotrack"})
  void aBandWithNoBinNamesAHighestFrequencyThatWorks(String command) {
    Path file = simulated("unrelated-white");
    Cli.run(command, file, "--channels=x,y", "--band=4,6").refused("--fmax 6 or --segment 512.");
    assertThat(Cli.run(command, file, "--channels=x,y", "--band=4,6", "--fmax=6").succeeded().out())
        .contains("fmax=6.0", "4 to 6 Hz");
    Cli.run(command, file, "--channels=x,y", "--whiten=maybe").refused("auto", "on", "off");
  }

  @Test
  void theMultiwaveletsSummaryLeavesOutTheCone() {
    CoupledPair noises = Scenarios.following(new double[3000], 1000, 1);
    for (Signal signal : List.of(noises.x(), noises.y())) {
      Arrays.setAll(signal.samples(), n -> signal.samples()[n] + n / 50.0);
    }
    Path file = Cli.recording(folder.resolve("ramp.npz"), noises.x(), noises.y());
    MultiwaveletEstimate published =
        Multiwavelet.standard().withWhitening(Whitening.OFF).estimate(noises.x(), noises.y());
    double[] lowest = published.coherence().bandMean(7, 8);
    int cone = (int) Math.ceil(1000 * published.edge()[0]);
    double inner = Statistics.mean(Arrays.copyOfRange(lowest, cone, 3000 - cone));
    assertThat(Statistics.mean(lowest)).isGreaterThan(inner + 0.15);
    assertThat(Cli.run("multiwavelet", file, "--band=7,8", "--whiten=off").succeeded().out())
        .contains("Mean coherence at 7 to 8 Hz: " + Numbers.brief(inner) + ".");
  }

  @Test
  void aStreamWarnsUnlessItIsCalibrated() {
    CoupledPair pair = RealisticScenario.BAND_PASSED.simulate(1);
    String rows =
        IntStream.range(0, 12_800)
            .mapToObj(n -> pair.x().samples()[n] + "," + pair.y().samples()[n] + "\n")
            .collect(Collectors.joining());
    assertThat(Cli.feeding(rows, "stream", "--rate=1000").succeeded().err())
        .containsOnlyOnce("--calibrate");
    Cli calibrated = Cli.feeding(rows, "stream", "--rate=1000", "--band=1,499", "--calibrate=5");
    assertThat(calibrated.succeeded().err()).isEmpty();
    assertThat(
            calibrated.out().lines().skip(60).map(line -> Double.valueOf(line.split(",", -1)[1])))
        .hasSize(41)
        .allMatch(coherence -> coherence < 0.3);
  }

  @Test
  void waveletAndSyncSayThatUnrelatedSignalsAreNoMoreThanChance() {
    Path file = simulated("unrelated-shared-loudness");
    Cli wavelet =
        Cli.run("wavelet", file, "--channels=x,y", "--fmin=40", "--fmax=80", "--step=100");
    assertThat(wavelet.succeeded().out()).contains("No frequency is coupled", "coherence_p_value");
    assertThat(wavelet.err()).contains("power changes");
    assertThat(Cli.run("sync", file, "--channels=x,y").succeeded().out())
        .contains("no more than chance (p = 0.", "chance level of 0.");
  }

  /** Welch's method gives 0.322. */
  @Test
  void aGrasshoppersReceptorFollowsTheSoundInAFewOfManyBins() {
    Path out = folder.resolve("r.npz");
    Cli.run(
            "autotrack",
            TestData.file("recordings/grasshopper_stimulus1.txt"),
            "--spikes",
            TestData.file("recordings/grasshopper_spike_times1.txt"),
            "--time-unit=us",
            "--spike-unit=us",
            "--segment=4096",
            "--out",
            out)
        .succeeded();
    Npz result = Npz.read(out);
    TimeFrequencyMap map =
        TimeFrequencyMap.of(
            result.values("time"), result.values("frequency"), result.values("coherence"));
    assertThat(Statistics.mean(map.bandMean(10, 150))).isCloseTo(0.32, within(0.06));
  }

  @Test
  void twoStretchesOfARealPressureAreUnrelated() {
    double[] pressure;
    try (Recording recording = Recording.open(TestData.file("recordings/mimic_ecg_abp_resp.csv"))) {
      pressure = recording.read(List.of("abp")).get(0).samples();
    }
    Signal early = Signal.of(Arrays.copyOf(pressure, 30_000), 125);
    Signal late = Signal.of(Arrays.copyOfRange(pressure, 40_000, 70_000), 125);
    ZTracker tracker = ZTracker.ofSegmentLength(128);
    assertThat(
            Statistics.mean(
                tracker.withWhitening(Whitening.OFF).track(early, late).coherence().values()))
        .isGreaterThan(0.5);
    assertThat(Statistics.mean(tracker.track(early, late).coherence().values())).isLessThan(0.11);
    assertThat(
            Statistics.mean(
                AutoTracker.ofSegmentLength(128).track(early, late).coherence().values()))
        .isLessThan(0.05);
  }
}
