package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.MultiwaveletEstimate;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.plot.internal.figures.CoherenceFigures;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.testing.TestData;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MultiwaveletCommandTest {
  private static final CoupledPair PAIR = Scenarios.following(new double[3000], 1000, 1);

  @TempDir Path folder;
  private Path file;
  private Path out;

  @BeforeEach
  void writeRecording() {
    file = Cli.recording(folder.resolve("pair.npz"), PAIR.x(), PAIR.y());
    out = folder.resolve("r.npz");
  }

  private Cli run(Path input, String options) {
    String words = "multiwavelet\n" + input + "\n--out\n" + out + "\n" + options.replace(' ', '\n');
    return Cli.run(words.lines().toArray());
  }

  @Test
  void analysesRealEegThatEndsInZeros() {
    Path plot = folder.resolve("r.png");
    Path edf = TestData.file("recordings/S004R02.edf");
    Cli run =
        Cli.run(
            "multiwavelet",
            edf,
            "--channels=Oz,Fz",
            "--step=8",
            "--whiten=off",
            "--out",
            out,
            "--plot",
            plot);
    assertThat(run.succeeded().err()).contains("is flat for 128 samples");
    Npz result = Npz.read(out);
    TimeFrequencyMap map =
        TimeFrequencyMap.of(
            result.values("time"), result.values("frequency"), result.values("coherence"));
    // From full-length FFTs in NumPy, at 10 Hz and sample 4804.
    assertThat(map.get(600, map.nearestFrequency(10))).isCloseTo(0.11441, within(1e-4));
    assertThat(map.get(map.timeCount() - 1, map.nearestFrequency(10))).isNaN();
    Cli.assertPicture(plot);
  }

  @Test
  void eachOptionReachesTheEstimator() {
    run(file, "--fmin 20 --fmax 80 --per-octave 2 --wavelets 4 --beta 12 --gamma 2 --step 10")
        .succeeded();
    MultiwaveletEstimate expected =
        Multiwavelet.standard()
            .withLowestFrequency(20)
            .withHighestFrequency(80)
            .withScalesPerOctave(2)
            .withWavelets(4)
            .withBeta(12)
            .withGamma(2)
            .withStep(10)
            .estimate(PAIR.x(), PAIR.y());
    Npz result = Npz.read(out);
    assertThat(result.shape("coherence")).containsExactly(300, 5);
    for (String name : List.of("time", "coherence", "phase", "lower", "upper", "edge")) {
      assertThat(result.values(name)).as(name).isEqualTo(expected.array(name).values());
    }
  }

  @Test
  void withNoOptionsItSummarisesAndShowsProgress() {
    Cli run = Cli.onTerminal("multiwavelet", file, "--step", 20).succeeded();
    assertThat(run.out())
        .contains(
            "fmax=250", "150 x 31", "exceed the chance level of", "cone of influence are left out");
    assertThat(run.err()).doesNotContain("Warning");
  }

  @Test
  void theConeIsMeasuredFromTheRecordsEnds() {
    MultiwaveletEstimate result =
        Multiwavelet.standard().withLowestFrequency(8).withStep(500).estimate(PAIR.x(), PAIR.y());
    double[] shaded = CoherenceFigures.coneMask(new ResultView(result)).timeMean();
    double[] expected = Arrays.stream(result.edge()).map(seconds -> 2 * seconds / 3).toArray();
    assertThat(shaded).containsExactly(expected, within(1e-3));
  }

  @Test
  void refusalsNameTheRemedyAndWriteNothing() {
    run(file, "--fmax 400").refused("highest usable frequency is 303.5 Hz");
    run(file, "--fmin 1").refused("lowest usable frequency is 3.097 Hz");
    run(file, "--wavelets 1").refused("Give 2 to 64");
    run(file, "--step 50 --band 1,2").refused("holds none");
    assertThat(out).doesNotExist();
  }

  @Test
  void anHourAtSegmentCentresFitsHalfAGigabyte() {
    CoupledPair hour = Scenarios.following(new double[3_600_000], 1000, 2);
    Path input = Cli.recording(folder.resolve("hour.npz"), hour.x(), hour.y());
    List<String> heap = List.of("-Xmx512m");
    Cli.forked(heap, "multiwavelet", input, "--fmin=8", "--fmax=256", "--step=128", "--out", out)
        .succeeded();
    Npz result = Npz.read(out);
    assertThat(result.shape("coherence")).containsExactly(28_125, 31);
    assertThat(Arrays.stream(result.values("coherence")).average().orElseThrow())
        .isCloseTo(0.1, within(0.002));
    Cli.forked(heap, "multiwavelet", input, "--step=1").refused("limited to 512 MB", "larger step");
    Cli.forked(heap, "multiwavelet", input, "--out", out).succeeded();
    assertThat(Npz.read(out).shape("coherence")).containsExactly(72_000, 31);
  }
}
