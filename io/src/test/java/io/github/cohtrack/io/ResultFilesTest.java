package io.github.cohtrack.io;

import static io.github.cohtrack.io.Fixtures.assertRefused;
import static io.github.cohtrack.io.Fixtures.channelsOf;
import static io.github.cohtrack.io.Fixtures.notesOf;
import static io.github.cohtrack.io.Fixtures.readAll;
import static io.github.cohtrack.io.Fixtures.write;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.io.internal.write.AtomicFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFilesTest {
  private static final List<String> NAMES = List.of("=1+1", "a,\"b", "time", "µ 2");

  /** An array of each kind that estimators give. */
  private static final Result TRACKED =
      new Made(
          Map.of("pairs", "C3-C4,=Fz-Oz"),
          List.of(
              NamedArray.axis("time", new double[] {0.5, 1.5, 2.5}),
              NamedArray.axis("frequency", new double[] {10, 20}),
              NamedArray.matrix(
                  "coherence", "time", "frequency", 2, new double[] {0.1, 0.2, 0.3, NaN, 0.5, 0.6}),
              NamedArray.vector("variance", "time", new double[] {7, 8, 9}),
              NamedArray.vector("mean", "frequency", new double[] {-1, 1e-300}),
              NamedArray.matrix("band", "time", "pair", 2, new double[] {1, 2, 3, 4, 5, 6}),
              NamedArray.axis("level", new double[] {1, 2}),
              NamedArray.scalar("null_limit", 0.25)),
          List.of("2 segments of 'µ' are \"flat\""));

  @TempDir Path folder;

  private record Made(Map<String, String> settings, List<NamedArray> arrays, List<String> warnings)
      implements Result {
    @Override
    public String method() {
      return "made";
    }
  }

  private Path saved(Result result, String name) {
    ResultFiles.write(result, folder.resolve(name));
    return folder.resolve(name);
  }

  private static SignalTable table(int length, double rate, double start) {
    Random random = new Random(length);
    List<Signal> signals = new ArrayList<>();
    for (String name : NAMES) {
      double[] samples = random.doubles(length).map(v -> v < 0.1 ? NaN : 1e-7 / v).toArray();
      signals.add(Signal.of(samples, rate).withStart(start).withName(name));
    }
    return SignalTable.of("convert", signals)
        .withUnits(List.of("µV", "", "m/s, up", "%"))
        .withArray(NamedArray.vector("truth", "time", new double[length]));
  }

  @ParameterizedTest
  @CsvSource({"npz", "mat", "CSV"})
  void signalsOpenAgainAsTheyWere(String ending) {
    for (double[] shape :
        new double[][] {{500, 1017.25, 0}, {3, 1000.0 / 3, -0.3}, {1, 0.5, 0}, {50, 160, 1e5}}) {
      int length = (int) shape[0];
      SignalTable table = table(length, shape[1], shape[2]);
      Path file = saved(table, "a." + ending);
      List<Signal> again = readAll(file);
      assertThat(again).extracting(Signal::name).isEqualTo(NAMES);
      assertThat(channelsOf(file))
          .extracting(Channel::unit)
          .containsExactly("µV", "", "m/s, up", "%");
      assertThat(again.get(0).rate()).isEqualTo(shape[1]);
      assertThat(again.get(0).start()).isEqualTo(shape[2]);
      assertThat(SignalTable.of("convert", again).array("signals").values())
          .isEqualTo(table.array("signals").values());
      assertThat(notesOf(file)).isEmpty();
    }
  }

  @Test
  void namesStayTextInCsv() throws IOException {
    assertThat(Files.readAllLines(saved(table(2, 1, 0), "a.csv")))
        .contains("time,'=1+1,\"a,\"\"b\",time,µ 2,truth")
        .noneMatch(line -> line.matches("(.*[,;])?[=@].*"))
        .noneMatch(line -> line.startsWith("#") && line.contains("\""));
  }

  @Test
  void csvHasARowForEachTimeAndFrequency() throws IOException {
    List<String> lines = Files.readAllLines(saved(TRACKED, "a.csv"));
    assertThat(lines.get(2)).matches("# version: \\d+\\.\\d+.*");
    assertThat(lines)
        .startsWith("# cohtrack_format: 1", "# method: made")
        .endsWith(
            "# setting pairs: C3-C4,%3dFz-Oz",
            "# warning: 2 segments of 'µ' are %22flat%22",
            "# level: 1 2",
            "# null_limit: 0.25",
            "time,frequency,coherence,variance,mean,band_C3-C4,band_=Fz-Oz",
            "0.5,10,0.1,7,-1,1,2",
            "0.5,20,0.2,7,1.0E-300,1,2",
            "1.5,10,0.3,8,-1,3,4",
            "1.5,20,NaN,8,1.0E-300,3,4",
            "2.5,10,0.5,9,-1,5,6",
            "2.5,20,0.6,9,1.0E-300,5,6");
  }

  @Test
  void numPyAndSciPyLoadWhatWeWrite() throws Exception {
    Stream.of("a.npz", "a.mat", "a.csv").forEach(name -> saved(TRACKED, name));
    String script =
        """
        z = np.load('a.npz', allow_pickle=False)
        m = sio.loadmat('a.mat', simplify_cells=True)
        for f in z, m:
            print(f['coherence'].tolist(), f['time'].tolist(), float(f['null_limit']), f['method'], *f['pair_names'])
        print(json.loads(z['settings'].item()) == m['settings'], z['warnings'][0] == m['warnings'], m['warnings'])
        print(json.loads(z['dimensions'].item())['band'], m['dimensions']['band'], z['null_limit'].shape)
        rows = [line for line in open('a.csv') if line[0] != '#']
        print(np.genfromtxt(rows, delimiter=',', names=True)['coherence'].reshape(3, 2).tolist())
        """;
    String map = "[[0.1, 0.2], [0.3, nan], [0.5, 0.6]]";
    String both = map + " [0.5, 1.5, 2.5] 0.25 made C3-C4 =Fz-Oz";
    assertThat(Programs.python(folder, script).lines())
        .containsExactly(
            both, both, "True True " + TRACKED.warnings().get(0), "time,pair time,pair ()", map);
  }

  @Test
  void octaveLoadsWhatWeWrite() throws Exception {
    saved(TRACKED, "a.mat");
    double[] ramp = IntStream.range(0, 20_000).asDoubleStream().toArray();
    saved(SignalTable.of("convert", List.of(Signal.of(ramp, 5), Signal.of(ramp, 5))), "b.mat");
    String script =
        "r = load('a.mat'); disp(mat2str(r.coherence)); disp(mat2str(r.time)); disp(r.settings.pairs);"
            + " disp(r.pair_names{2}); disp(r.warnings{1}); s = load('b.mat');"
            + " disp(isequal(s.signals, [0:19999; 0:19999]') && isempty(s.warnings))";
    assertThat(Programs.octave(folder, script).lines())
        .containsExactly(
            "[0.1 0.2;0.3 NaN;0.5 0.6]",
            "[0.5;1.5;2.5]",
            "C3-C4,=Fz-Oz",
            "=Fz-Oz",
            TRACKED.warnings().get(0),
            "1");
  }

  /** The files are as the first release wrote them. Never write them again. */
  @ParameterizedTest
  @CsvSource({"npz", "mat", "csv"})
  void format1StillOpens(String ending) throws Exception {
    Path file = Path.of(getClass().getResource("/format1/signals." + ending).toURI());
    assertThat(channelsOf(file))
        .containsExactly(
            new Channel("=C3, left", 1017.25, 4, "µV", 2.5),
            new Channel("EMG", 1017.25, 4, "mV", 2.5));
    assertThat(readAll(file))
        .extracting(Signal::samples)
        .containsExactly(new double[] {0.1, NaN, -3, 1e-300}, new double[] {5, 6, 7, 8.5});
    assertThat(notesOf(file)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"npz", "mat", "csv"})
  void aLoneChannelNamedByANumberKeepsItsNameAndEveryBit(String ending) {
    double[] samples = {-0.0, 0, 1e15, Double.NEGATIVE_INFINITY};
    Signal again =
        readAll(
                saved(
                    SignalTable.of("convert", List.of(Signal.of(samples, 1).withName("1"))),
                    "a." + ending))
            .get(0);
    assertThat(again.name()).isEqualTo("1");
    assertThat(again.samples()).isEqualTo(samples);
  }

  @ParameterizedTest
  @CsvSource({"npz", "mat", "csv"})
  void aResultIsNotTakenForARecording(String ending) {
    assertRefused(() -> readAll(saved(TRACKED, "a." + ending)), "result of an analysis");
  }

  @Test
  void anInterruptedWriteIsCancelledAndLeavesNothing() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> saved(TRACKED, "a.npz")).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(folder).isEmptyDirectory();
  }

  /** Saves its work as the JVM ends. */
  static final class LastWriter {
    private LastWriter() {}

    public static void main(String[] arguments) {
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(() -> AtomicFile.write(Path.of(arguments[0]), out -> out.write('n'))));
    }
  }

  @Test
  void aShutdownHookCanWrite() throws Exception {
    assertThat(Programs.attempt(folder, Programs.java(LastWriter.class, "a.csv"))).isEmpty();
    assertThat(folder.resolve("a.csv")).hasContent("n");
  }

  @Test
  void aNewerLayoutIsNotGuessedAt() throws IOException {
    String text = Files.readString(saved(table(3, 1, 0), "a.csv"));
    Path newer = write(folder, "b.csv", text.replace("cohtrack_format: 1", "cohtrack_format: 2"));
    assertRefused(() -> readAll(newer), "newer cohtrack");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBadTargetIsRefusedBeforeAnyWork() throws IOException {
    Path input = write(folder, "in.csv", "1\n2\n");
    List<Path> inputs = List.of(input);
    assertRefused(() -> ResultFiles.check(folder.resolve("a.xlsx"), inputs), ".npz, .mat or .csv");
    assertRefused(() -> ResultFiles.check(folder.resolve("no/a.npz"), inputs), "no folder");
    assertRefused(() -> ResultFiles.check(folder, inputs), "a folder");
    for (Path alias :
        List.of(
            folder.resolve("./in.csv"),
            Files.createSymbolicLink(folder.resolve("soft.csv"), input),
            Files.createLink(folder.resolve("hard.csv"), input))) {
      assertRefused(() -> ResultFiles.check(alias, inputs), "overwrite the input");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingKeepsLinksAndPermissions() throws IOException {
    Path real = write(folder, "real.csv", "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), real);
    AtomicFile.write(link, out -> out.write('n'));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aFullDiskLeavesWhatWasThere() {
    Path old = write(folder, "a.csv", "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 18]);
          throw new IOException("No space left on device");
        };
    assertRefused(() -> AtomicFile.write(old, failing), "No space left", "Nothing was changed");
    assertRefused(() -> AtomicFile.write(folder.resolve("new.csv"), failing), "No space left");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
    assertThat(old).hasContent("old");
  }

  /** Stops in the middle of a write, and says so. */
  static final class SlowWriter {
    private SlowWriter() {}

    public static void main(String[] arguments) {
      AtomicFile.write(
          Path.of(arguments[0]),
          out -> {
            out.write(new byte[1 << 18]);
            System.out.println("writing");
            while (true) {
              LockSupport.park();
            }
          });
    }
  }

  /** SIGTERM ends a JVM just as Ctrl-C does. */
  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void aSignalLeavesWhatWasThere() throws Exception {
    Path old = write(folder, "a.csv", "old");
    Process writer = new ProcessBuilder(Programs.java(SlowWriter.class, old.toString())).start();
    try (BufferedReader output = writer.inputReader(UTF_8)) {
      assertThat(output.readLine()).isEqualTo("writing");
      assertThat(folder.toFile().list()).hasSize(2);
    } finally {
      writer.destroy();
    }
    writer.waitFor();
    assertThat(folder.toFile().list()).containsExactly("a.csv");
    assertThat(old).hasContent("old");
  }
}
