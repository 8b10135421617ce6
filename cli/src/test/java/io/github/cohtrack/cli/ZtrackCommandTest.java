package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.summary.Numbers;
import io.github.cohtrack.internal.summary.ShownBand;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.testing.TestData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZtrackCommandTest {
  private static final ZTracker STANDARD = ZTracker.ofSegmentLength(128);
  private static final CoupledPair PAIR = halfCoherent();

  @TempDir Path folder;
  private Path file;
  private Path out;

  static CoupledPair halfCoherent() {
    double[] truth = new double[4096];
    Arrays.fill(truth, 0.5);
    return Scenarios.following(truth, 1000, 1);
  }

  @BeforeEach
  void writeRecording() {
    file = Cli.recording(folder.resolve("pair.npz"), PAIR.x(), PAIR.y());
    out = folder.resolve("r.npz");
  }

  @Test
  void findsTheMuRhythmInRealEeg() {
    Path plot = folder.resolve("r.png");
    Path edf = TestData.file("recordings/S001R03.edf");
    Cli run = Cli.run("ztrack", edf, "--channels", "C3,C4", "--out", out, "--plot", plot);
    assertThat(run.succeeded().out()).isEmpty();
    Npz result = Npz.read(out);
    assertThat(result.shape("coherence")).containsExactly(156, 63);
    assertThat(result.names()).contains("lower", "upper", "variance", "null_limit", "version");
    assertThat(result.text("settings")).contains("S001R03.edf", "C3..,C4..", "alpha");
    TimeFrequencyMap map =
        TimeFrequencyMap.of(
            result.values("time"), result.values("frequency"), result.values("coherence"));
    assertThat(new ShownBand(8, 13, false).mean(map)).isCloseTo(0.65, within(0.1));
    Cli.assertPicture(plot);
  }

  @Test
  void eachOptionReachesTheTracker() {
    assertSame(STANDARD);
    assertSame(
        ZTracker.ofSegmentLength(100).withAlpha(0.5).withTapers(3).withCausal(true),
        "--segment=100",
        "--alpha",
        "0.5",
        "--tapers",
        "3",
        "--causal");
    assertSame(
        STANDARD.withLimits(ZTracker.Limits.PAPER).withResidualBand(20, 90),
        "--limits",
        "paper",
        "--residual-band",
        "20,90",
        "--threads",
        "1");
  }

  @Test
  void rectifyAndDetrendWorkPerChannelAndDoNotSwallowTheFile() {
    assertSame(STANDARD.withRectify(true, true), "--rectify");
    assertSame(STANDARD.withRectify(true, true).withDetrend(true, true), "--rectify", "--detrend");
    assertSame(
        STANDARD.withRectify(true, false).withDetrend(false, true),
        "--rectify",
        "first",
        "--detrend=second");
    Cli.run("ztrack", file, "--rectify", "EMG").refused("--rectify", "EMG", "first");
  }

  private void assertSame(ZTracker tracker, String... options) {
    List<Object> args = new ArrayList<>(List.of("ztrack", "--out", out));
    args.addAll(List.of(options));
    args.add(file);
    Cli.run(args.toArray()).succeeded();
    TrackedCoherence expected = tracker.track(PAIR.x(), PAIR.y());
    assertThat(Npz.read(out).values("coherence")).isEqualTo(expected.coherence().values());
    assertThat(Npz.read(out).values("lower")).isEqualTo(expected.lower().values());
  }

  @Test
  void timesCountFromTheStartOfTheRecording() {
    Cli.run("ztrack", file, "--from", 1, "--to", 3, "--out", out).succeeded();
    double[] times = Npz.read(out).values("time");
    assertThat(times).hasSize(15);
    assertThat(times[0]).isCloseTo(1.064, within(1e-3));
  }

  @Test
  void theSummaryGivesTheMeanOfTheChosenBand() {
    double mean =
        Arrays.stream(STANDARD.track(PAIR.x(), PAIR.y()).coherence().bandMean(10, 200))
            .average()
            .orElseThrow();
    assertThat(Cli.run("ztrack", file, "--band", "10,200").succeeded().out())
        .contains("channels=x,y", "32 x 63", "10 to 200 Hz: " + Numbers.brief(mean));
  }

  @Test
  void theStrongestBandIsThePeakAndItsNearEquals() {
    double[] means = {Double.NaN, 0.75, 0.1, 0.76, 0.8, 0.73, 0.5};
    TimeFrequencyMap map =
        TimeFrequencyMap.of(new double[1], new double[] {1, 2, 3, 4, 5, 6, 7}, means);
    assertThat(ShownBand.strongest(map, new double[7], 100)).isEqualTo(new ShownBand(4, 6, true));
  }

  @Test
  void humAndTheEdgeOfTheAntiAliasFilterAreStrongestOnlyWhereNothingElseIs() {
    double[] time = {0};
    double[] values = {0.2, 0.6, 0.1, 1, 0.1, 0.9};
    assertThat(
            ShownBand.strongest(
                TimeFrequencyMap.of(time, new double[] {5, 10, 40, 60, 64, 70}, values),
                new double[6],
                160))
        .isEqualTo(new ShownBand(10, 10, true));
    assertThat(
            ShownBand.strongest(
                TimeFrequencyMap.of(time, new double[] {58, 59, 60, 61, 70, 75}, values),
                new double[6],
                160))
        .isEqualTo(new ShownBand(61, 61, true));
    assertThat(
            ShownBand.strongest(
                TimeFrequencyMap.of(time, new double[] {0, 1, 2}, new double[] {9, 3, 1}),
                new double[6],
                160))
        .isEqualTo(new ShownBand(1, 1, true));
    Path eyesClosed = TestData.file("recordings/S004R02.edf");
    // The map's highest values are those of the mains, at 60 Hz.
    assertThat(Cli.run("ztrack", eyesClosed, "--channels=Oz,Fz").succeeded().out())
        .contains("Hz (the strongest")
        .doesNotContainPattern("at (58|60|61)[.\\d]* (to|Hz)");
  }

  @Test
  void theStrongestBandIsJudgedAgainstChance() {
    TimeFrequencyMap map =
        TimeFrequencyMap.of(new double[1], new double[] {1, 2, 3}, new double[] {0.9, 0.1, 0.6});
    assertThat(ShownBand.strongest(map, new double[] {0.95, 0.3, 0.3}, 100))
        .isEqualTo(new ShownBand(3, 3, true));
  }

  @Test
  void aGapWarnsOnceEvenWhenQuiet() {
    double[] samples = PAIR.x().samples().clone();
    Arrays.fill(samples, 256, 512, Double.NaN);
    Cli.recording(file, Signal.of(samples, 1000), PAIR.y());
    Cli run = Cli.run("ztrack", file, "--quiet", "--plot", folder.resolve("gap.png")).succeeded();
    assertThat(run.err().lines()).singleElement().asString().startsWith("Warning: ").contains("2");
    assertThat(run.out()).contains("126 NaN");
  }

  @Test
  void badSettingsAreRefusedAndNothingIsWritten() {
    Cli.run("ztrack", file, "--out", out, "--tapers", 1).refused("one taper");
    Cli.run("ztrack", file, "--out", out, "--alpha", "NaN").refused("--alpha", "NaN");
    Cli.run("ztrack", file, "--out", out, "--segment", 8192).refused("8192");
    Cli.run("ztrack", file, "--out", out, "--band", "600,700").refused("600 to 700 Hz");
    Cli.run("ztrack", file, "--out", out, "--band", "13,8").refused("smaller first");
    Cli.run("ztrack", file, "--out", out, "--band", "8-13").refused("such as 8,13");
    Cli.run("ztrack", file, "--out", out, "--fft", "none").refused("jtransforms");
    Cli.run("ztrack", file, "--out", out, "--threads", 0).refused("threads");
    assertThat(out).doesNotExist();
  }

  @Test
  void theDemoFollowsTheTruth() {
    Path plot = folder.resolve("demo.png");
    String text = Cli.run("demo", "--plot", plot).succeeded().out();
    assertThat(Double.parseDouble(text.replaceFirst("(?s).*RMS error of (\\d\\.\\d+).*", "$1")))
        .isBetween(0.01, 0.08);
    Cli.assertPicture(plot);
  }
}
