package io.github.cohtrack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.testing.Noise;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamCommandTest {
  private static final double[] X = Noise.white(100, 1);
  private static final double[] Y = Noise.white(100, 2);
  private static final String PLAIN = rows(100, n -> X[n] + "," + Y[n] + "\n");

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining());
  }

  private static Cli stream(String input, String... options) {
    List<String> args = new ArrayList<>(List.of("stream", "--rate=100", "--segment=20"));
    args.addAll(List.of(options));
    return Cli.feeding(input, args.toArray());
  }

  private static double[] column(Cli run, int index) {
    return run.out()
        .lines()
        .skip(1)
        .mapToDouble(l -> Double.parseDouble(l.split(",", -1)[index]))
        .toArray();
  }

  @Test
  void givesTheBatchResult() {
    ZTracker tracker = ZTracker.ofSegmentLength(20);
    TrackedCoherence causal = tracker.withCausal(true).track(Signal.of(X, 100), Signal.of(Y, 100));
    Cli run = stream(PLAIN).succeeded();
    assertThat(run.out()).startsWith("time,frequency,coherence,lower,upper\n0.1,5.0,");
    assertThat(column(run, 2)).isEqualTo(causal.coherence().values());
    assertThat(column(run, 4)).isEqualTo(causal.upper().values());
    assertThat(column(stream(PLAIN, "--lag=4", "--band=10,10").succeeded(), 1))
        .isEqualTo(
            tracker.track(Signal.of(X, 100), Signal.of(Y, 100)).coherence().bandMean(10, 10));
  }

  @Test
  void readsRowsAsOtherProgramsWriteThem() {
    String expected = stream(PLAIN).out();
    String european =
        "\uFEFF# amplifier\r\nt;\"C4\";C3\r\n\r\n"
            + rows(100, n -> (n + ";" + Y[n] + ";" + X[n] + "\r\n").replace('.', ','));
    assertThat(stream(european, "--channels=c3,1").succeeded().out()).isEqualTo(expected);
    assertThat(stream(rows(100, n -> "  " + X[n] + "   " + Y[n] + "\n")).out()).isEqualTo(expected);
    assertThat(stream(PLAIN.replace("\n", ",\n")).out()).isEqualTo(expected);
  }

  @Test
  void channelsAreThoseOfTheSameTextInAFile() {
    String expected = stream(PLAIN).out();
    String timed =
        "Exported by Amplifier 2\nTime,EEG C3-REF,EMG\ns,uV,mV\n"
            + rows(100, n -> n / 100.0 + "," + X[n] + "," + Y[n] + "\n");
    assertThat(stream(timed).succeeded().out()).isEqualTo(expected);
    assertThat(stream(timed, "--channels=c3,2").succeeded().out()).isEqualTo(expected);
    assertThat(stream(timed).err()).contains("'Time' is not a channel");
    // With no names, an even rise over the first rows may be a slow signal.
    assertThat(stream(rows(100, n -> n + "," + Y[n] + "\n")).succeeded().out()).contains("\n0.9,");
  }

  @Test
  void anEmptyCellIsAGap() {
    Cli run = stream(rows(100, n -> X[n] + "," + (n == 45 ? "" : Y[n]) + "\n"), "--band=0,50");
    assertThat(column(run.succeeded(), 1)[2]).isNaN();
    assertThat(column(run, 1)[3]).isBetween(0.0, 1.0);
    assertThat(run.err()).contains("1 of 5 segments");
  }

  @Test
  void aBadRowIsNamedAndLosesNoFinishedSegment() {
    Cli run = stream(PLAIN + "1,oops\n", "--lag=3", "--band=0,50");
    run.refused("line 101, column 2", "'oops'");
    assertThat(column(run, 0)).containsExactly(0.1, 0.3, 0.5, 0.7, 0.9);
    stream(PLAIN + "3\n").refused("line 101 has 1 cells");
    stream("1,2,3\n").refused("--channels");
    stream("time,x\n0,1\n").refused("1 channel(s)");
    stream("a,b\n" + PLAIN, "--channels=a,c").refused("'c'", "1 'a', 2 'b'");
    Cli.feeding(PLAIN, "stream").refused("--rate");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-16,''", "UTF-8,;1e-5;2e-5;NaN;left"})
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
  void flushesEachResultBeforeAskingForAnotherRow(String encoding, String moreCells) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Long> linesWhenAsked = new ArrayList<>();
    Charset later = Charset.forName(encoding.replace("16", "16BE"));
    Enumeration<InputStream> oneByOne =
        new Enumeration<>() {
          @Override
          public boolean hasMoreElements() {
            return linesWhenAsked.size() < 41;
          }

          @Override
          public InputStream nextElement() {
            int n = linesWhenAsked.size();
            linesWhenAsked.add(out.toString(UTF_8).lines().count());
            String row = X[n] + ";" + Y[n] + moreCells + "\r\n";
            return new ByteArrayInputStream(
                row.getBytes(n == 0 ? Charset.forName(encoding) : later));
          }
        };
    Main.run(
        List.of("stream", "--rate=100", "--segment=20", "--band=0,50", "--channels=1,2"),
        new Console(new SequenceInputStream(oneByOne), out, new ByteArrayOutputStream(), false));
    assertThat(IntStream.of(19, 20, 39, 40).mapToObj(linesWhenAsked::get))
        .containsExactly(1L, 2L, 2L, 3L);
  }
}
