package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.internal.summary.ShownBand;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.simulate.BandScenario;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.testing.TestData;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutotrackCommandTest {
  private static final int SEGMENT = 128;
  private static final ShownBand MU = new ShownBand(8, 13, false);

  @TempDir Path folder;

  @Test
  void realEegAveragesToItsOrdinaryCoherence() {
    Path out = folder.resolve("r.npz");
    Path plot = folder.resolve("r.png");
    Cli.run("autotrack", edf(), "--channels", "C3,C4", "--out", out, "--plot", plot).succeeded();
    Npz result = Npz.read(out);
    TimeFrequencyMap map =
        TimeFrequencyMap.of(
            result.values("time"), result.values("frequency"), result.values("coherence"));
    List<Signal> eeg = eeg();
    double ordinary =
        Arrays.stream(map.frequencies())
            .filter(hertz -> hertz >= MU.low() && hertz <= MU.high())
            .map(hertz -> ordinaryCoherence(eeg.get(0), eeg.get(1), hertz))
            .average()
            .orElseThrow();
    assertThat(ordinary).isCloseTo(0.65, within(0.05));
    assertThat(MU.mean(map)).isCloseTo(ordinary, within(0.1));
    Cli.assertPicture(plot);
  }

  @Test
  void realEegShiftedByHalfAMinuteIsUncoupled() {
    List<Signal> eeg = eeg();
    double rate = eeg.get(0).rate();
    int shift = (int) (30 * rate);
    int length = eeg.get(0).length();
    Signal early = Signal.of(Arrays.copyOf(eeg.get(0).samples(), length - shift), rate);
    Signal late = Signal.of(Arrays.copyOfRange(eeg.get(1).samples(), shift, length), rate);
    TimeFrequencyMap map = AutoTracker.ofSegmentLength(SEGMENT).track(early, late).coherence();
    assertThat(Arrays.stream(map.bandMean(MU.low(), MU.high()))).allMatch(c -> c < 0.05);
    assertThat(Arrays.stream(map.timeMean())).allMatch(c -> c < 0.05);
  }

  @Test
  void aSimulatedFileGivesTheLibrarysArrays() {
    Path file = simulated();
    Path out = folder.resolve("r.npz");
    Cli.run("autotrack", file, "--segment", 100, "--out", out).succeeded();
    CoupledPair pair = BandScenario.SHORT_RECORD.simulate(3);
    Npz result = Npz.read(out);
    assertThat(result.names())
        .contains("coherence", "phase", "imaginary", "time_smoothing", "frequency_smoothing");
    for (NamedArray array : AutoTracker.ofSegmentLength(100).track(pair.x(), pair.y()).arrays()) {
      assertThat(result.values(array.name())).isEqualTo(array.values());
    }
    assertThat(Npz.read(file).values("truth")).isEqualTo(pair.truth());
    assertThat(Npz.read(file).values("band_high")).containsExactly(95);
  }

  @Test
  void summarisesABandAndRefusesBadOptions() {
    Path file = simulated();
    assertThat(Cli.run("autotrack", file, "--band", "60,90").succeeded().out())
        .containsPattern("Mean coherence at 60 to 90 Hz: 0\\.[23]");
    Cli.run("autotrack", file, "--segment", 8).refused("16 or more");
    Cli.run("autotrack", file, "--band", "600,700").refused("holds none");
  }

  private Path simulated() {
    Path file = folder.resolve("pair.npz");
    Cli.run("simulate", "short-record", "--seed", 3, "--out", file).succeeded();
    return file;
  }

  private static Path edf() {
    return TestData.file("recordings/S001R03.edf");
  }

  private static List<Signal> eeg() {
    try (Recording recording = Recording.open(edf())) {
      return recording.read(List.of("C3", "C4"));
    }
  }

  /** Welch's estimate: Hann windows that overlap by half. */
  private static double ordinaryCoherence(Signal x, Signal y, double hertz) {
    double xx = 0;
    double yy = 0;
    double re = 0;
    double im = 0;
    for (int start = 0; start + SEGMENT <= x.length(); start += SEGMENT / 2) {
      double[] a = transform(x, start, hertz);
      double[] b = transform(y, start, hertz);
      xx += a[0] * a[0] + a[1] * a[1];
      yy += b[0] * b[0] + b[1] * b[1];
      re += a[0] * b[0] + a[1] * b[1];
      im += a[1] * b[0] - a[0] * b[1];
    }
    return (re * re + im * im) / (xx * yy);
  }

  private static double[] transform(Signal signal, int start, double hertz) {
    double[] sum = new double[2];
    for (int n = 0; n < SEGMENT; n++) {
      double windowed = signal.samples()[start + n] * (1 - Math.cos(2 * Math.PI * n / SEGMENT));
      double angle = -2 * Math.PI * hertz * n / signal.rate();
      sum[0] += windowed * Math.cos(angle);
      sum[1] += windowed * Math.sin(angle);
    }
    return sum;
  }
}
