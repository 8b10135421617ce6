package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.TestData;
import io.github.cohtrack.testing.ZTrackerReference;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PairsCommandTest {
  @TempDir Path folder;

  private static Signal[] channels(int count, int length) {
    return IntStream.range(0, count)
        .mapToObj(c -> Signal.of(Noise.white(length, c), 100).withName("e" + c))
        .toArray(Signal[]::new);
  }

  private static double[] column(Npz result, int pair) {
    int[] shape = result.shape("coherence");
    double[] values = result.values("coherence");
    return IntStream.range(0, shape[0]).mapToDouble(l -> values[l * shape[1] + pair]).toArray();
  }

  @Test
  void allPairsOfRealEegFitASmallHeapAndMatchTheReference() {
    Path edf = TestData.file("recordings/S001R03.edf");
    Path out = folder.resolve("r.npz");
    Path plot = folder.resolve("r.png");
    Cli.forked(
            List.of("-Xmx256m", "-Dcohtrack.kernels=simd"),
            "pairs",
            edf,
            "--band=8,13",
            "--out",
            out,
            "--plot",
            plot)
        .succeeded();
    Cli.assertPicture(plot);
    Npz result = Npz.read(out);
    assertThat(result.shape("coherence")).containsExactly(156, 2016);
    double[] numbers = result.values("pair");
    int c3c4 =
        IntStream.range(0, 2016)
            .filter(p -> numbers[2 * p] == 9 && numbers[2 * p + 1] == 13)
            .findFirst()
            .orElseThrow();
    try (Recording recording = Recording.open(edf)) {
      List<Signal> pair = recording.read(List.of("C3", "C4"));
      var separate = ZTracker.ofSegmentLength(128).track(pair.get(0), pair.get(1));
      ZTracker published = ZTracker.ofSegmentLength(128).withWhitening(Whitening.OFF);
      ZTrackerReference.assertAgrees(
          published.track(pair.get(0), pair.get(1)), "ztracker-S001R03-C3-C4.csv");
      assertThat(column(result, c3c4)).isEqualTo(separate.coherence().bandMean(8, 13));
    }
  }

  @Test
  void tooManyPairsForTheHeapAreRefusedWithTheSize() {
    Path file = Cli.recording(folder.resolve("probe.npz"), channels(448, 6400));
    Cli.forked(List.of("-Xmx256m"), "pairs", file, "--segment=16")
        .refused("100128 pairs at 400 times needs 305 MB", "fewer pairs");
  }

  @Test
  void chosenPairsKeepTheirOrder() {
    Signal[] channels = channels(4, 640);
    Path file = Cli.recording(folder.resolve("four.npz"), channels);
    Path out = folder.resolve("r.npz");
    Cli.run("pairs", file, "--pairs=e3:e1,E1:e0,4:2", "--segment=32", "--out", out).succeeded();
    Npz result = Npz.read(out);
    assertThat(result.text("settings")).contains("\"e3:e1,e1:e0\"", "\"e3,e1,e0\"");
    Cli.run("pairs", file, "--pairs=e1:2").refused("is not a pair");
    assertThat(column(result, 0))
        .isEqualTo(
            ZTracker.ofSegmentLength(32)
                .track(channels[3], channels[1])
                .coherence()
                .bandMean(0, 50));
    assertThat(Cli.run("pairs", file).succeeded().out())
        .contains("Strongest at 0 to 50 Hz", "  e1:e2 0.", "too short for a chance level");
    Cli.run("pairs", file, "--channels", "e1", "e2").refused("no file e2", "commas");
    Cli.run("pairs", file, "--pairs=e1").refused("'e1' is not a pair");
    Cli.run("pairs", file, "--pairs=e1:e2", "--channels=1,2").refused("Drop --channels");
  }
}
