package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.TestData;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectrumCommandTest {
  @TempDir Path folder;

  private TimeFrequencyMap power(Object... args) {
    Path out = folder.resolve("r.npz");
    Cli.run(
            Stream.of(Stream.of("spectrum", "--out", out), Arrays.stream(args))
                .flatMap(s -> s)
                .toArray())
        .succeeded();
    Npz result = Npz.read(out);
    assertThat(result.names()).contains("lower", "upper", "process_noise");
    return TimeFrequencyMap.of(
        result.values("time"), result.values("frequency"), result.values("power"));
  }

  @Test
  void findsAlphaAndIsNotPoisonedByTheFlatTail() {
    Path edf = TestData.file("recordings/S004R02.edf");
    Path plot = folder.resolve("r.png");
    TimeFrequencyMap whole = power(edf, "--channels=Oz", "--segment=80", "--plot", plot);
    TimeFrequencyMap cut = power(edf, "--channels=Oz", "--segment=80", "--to=55");
    Cli.assertPicture(plot);
    double[] alpha = whole.bandMean(10, 10);
    assertThat(alpha[121]).isNaN();
    assertThat(Arrays.stream(alpha, 0, 120)).allMatch(Double::isFinite);
    for (int l = 0; l < 80; l++) {
      assertThat(alpha[l] / cut.bandMean(10, 10)[l]).isCloseTo(1, within(0.02));
    }
    double[] means = power(edf, "--channels=Oz", "--segment=320").timeMean();
    double peak = Arrays.stream(means, 8, means.length).max().orElseThrow();
    assertThat(Arrays.copyOfRange(means, 20, 23)).as("10 to 11 Hz").contains(peak);
  }

  @Test
  void tracksTrialsOfUnequalLength() {
    Path edf = TestData.file("recordings/S001R03.edf");
    TimeFrequencyMap trials = power(edf, "--channels=C3", "--events=T0,T1,T2");
    assertThat(trials.timeCount()).isEqualTo(30);
    assertThat(trials.frequencyCount()).isEqualTo(672 / 2 + 1);
    assertThat(Arrays.copyOf(trials.times(), 2))
        .containsExactly(new double[] {2.1, 6.25}, within(1e-9));
    Cli.run("spectrum", edf, "--channels=C3", "--events=T9").refused("'T9'", "'T0', 'T2', 'T1'");
  }

  @Test
  void anEpochGivesTheTrialsTheirSpanAndThoseLeftOutAreCounted() {
    Path edf = TestData.file("recordings/S001R03.edf");
    TimeFrequencyMap trials = power(edf, "--channels=C3", "--events=T0", "--epoch=-1,2");
    assertThat(trials.timeCount()).isEqualTo(14);
    assertThat(trials.frequencyCount()).isEqualTo(480 / 2 + 1);
    assertThat(trials.times()[0]).isCloseTo(8.3 + 0.5, within(1e-9));
    assertThat(Cli.run("spectrum", edf, "--channels=C3", "--events=T0", "--epoch=-1,2").err())
        .contains("1 of the 15 trials");
    Cli.run("spectrum", edf, "--channels=C3", "--epoch=0,1").refused("--events");
  }

  @Test
  void eachOptionReachesTheTracker() {
    Signal signal = Signal.of(Noise.white(1000, 1), 50).withName("x");
    Path file = Cli.recording(folder.resolve("x.npz"), signal);
    SpectralTracker usual = SpectralTracker.ofSegmentLength(128);
    assertThat(power(file, "--process-noise=0.05", "--causal", "--taper=gaussian").values())
        .isEqualTo(
            usual
                .withAlpha(1)
                .withProcessNoise(0.05)
                .withCausal(true)
                .withTaper(SpectralTracker.Taper.GAUSSIAN)
                .track(signal)
                .power()
                .values());
    assertThat(power(file, "--process-noise=1", "--alpha=0.5", "--tapers=3").values())
        .isEqualTo(
            usual.withAlpha(0.5).withProcessNoise(1).withTapers(3).track(signal).power().values());
    Cli.run("spectrum", file, "--tapers=3", "--taper=hann").refused("Drop one");
    Cli.run("spectrum", file, "--events=A").refused("has no events");
  }
}
