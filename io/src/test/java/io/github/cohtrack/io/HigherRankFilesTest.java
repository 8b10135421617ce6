package io.github.cohtrack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.testing.PlainResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Result files with arrays of three and four dimensions, and with arrays that are computed late.
 */
class HigherRankFilesTest {
  private static final Map<String, Integer> LENGTHS =
      Map.of("time", 3, "frequency", 2, "pair", 2, "trial", 4, "taper", 5, "none", 0);

  private static final Result RESULT =
      made(
          array("time", "time"),
          array("frequency", "frequency"),
          array("plv", "time", "frequency", "pair"),
          array("cross", "trial", "frequency", "pair", "time"),
          array("square", "frequency", "pair", "pair"),
          array("weight", "trial", "taper", "pair"),
          array("empty", "time", "none", "pair"));

  @TempDir Path folder;

  private static Result made(NamedArray... arrays) {
    return new PlainResult("made", Map.of("pairs", "A-B,C-D"), List.of(arrays));
  }

  /** Each value is its own place in the array. */
  private static NamedArray array(String name, String... dimensions) {
    int[] shape = Stream.of(dimensions).mapToInt(LENGTHS::get).toArray();
    int size = IntStream.of(shape).reduce(1, (a, b) -> a * b);
    return NamedArray.of(
        name,
        List.of(dimensions),
        shape,
        () -> IntStream.range(0, size).asDoubleStream().toArray());
  }

  @Test
  void numPyAndSciPyFindEveryCellInAllThreeFormats() throws Exception {
    Stream.of("a.npz", "a.mat", "a.csv")
        .forEach(name -> ResultFiles.write(RESULT, folder.resolve(name)));
    String script =
        """
        import csv
        z, m, lines = np.load('a.npz'), sio.loadmat('a.mat'), open('a.csv').read().splitlines()
        comments = dict(line[2:].split(': ') for line in lines if line[0] == '#')
        rows = list(csv.DictReader(line for line in lines if line[0] != '#'))
        def cell(name, dimensions, index):
          at = dict(zip(dimensions, index))
          labels = [z['pair_names'][i] if d == 'pair' else str(i + 1)
                    for d, i in zip(dimensions, index) if d not in ('time', 'frequency')]
          return float(rows[2 * at.get('time', 0) + at['frequency']]['_'.join([name] + labels)])
        for name in 'plv', 'cross', 'square', 'weight', 'empty':
          a, dimensions = z[name], json.loads(z['dimensions'].item())[name].split(',')
          text = comments[name].split() if name in comments else [cell(name, dimensions, i) for i in np.ndindex(a.shape)]
          print(a.shape, comments['shape ' + name], np.array_equal(a.ravel(), np.arange(a.size)),
                np.array_equal(a, m[name]), np.array_equal(a.ravel(), np.array(text, float)))
        print(len(rows), len(rows[0]))
        """;
    assertThat(Programs.python(folder, script).lines())
        .containsExactly(
            "(3, 2, 2) time=3 frequency=2 pair=2 True True True",
            "(4, 2, 2, 3) trial=4 frequency=2 pair=2 time=3 True True True",
            "(2, 2, 2) frequency=2 pair=2 pair=2 True True True",
            "(4, 5, 2) trial=4 taper=5 pair=2 True True True",
            "(3, 0, 2) time=3 none=0 pair=2 True True True",
            "6 16");
  }

  @Test
  void octaveIndexesAsNumPyDoes() throws Exception {
    ResultFiles.write(RESULT, folder.resolve("a.mat"));
    String script =
        "r = load('a.mat'); for a = {r.plv, r.cross, r.weight, r.empty}, v = permute(a{1},"
            + " ndims(a{1}):-1:1); printf('%s %d\\n"
            + "', mat2str(size(a{1})), isequal(v(:)', 0:numel(v) - 1)); end; disp(r.cross(2, 1, 2,"
            + " 3))";
    assertThat(Programs.octave(folder, script).lines())
        .containsExactly("[3 2 2] 1", "[4 2 2 3] 1", "[4 5 2] 1", "[3 0 2] 1", "17");
  }

  @Test
  void withoutTimesTheRowsFollowTheLargestArray() throws IOException {
    Path file = folder.resolve("a.csv");
    ResultFiles.write(
        made(array("delay", "pair"), array("square", "frequency", "pair", "pair")), file);
    assertThat(Files.readAllLines(file))
        .endsWith(
            "# delay: 0 1",
            "# shape square: frequency=2 pair=2 pair=2",
            "square_A-B_A-B,square_A-B_C-D,square_C-D_A-B,square_C-D_C-D",
            "0,1,2,3",
            "4,5,6,7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"npz", "mat", "csv"})
  void anArrayIsComputedOnce(String ending) {
    AtomicInteger calls = new AtomicInteger();
    // Like an estimator's result, this makes new lazy arrays each time that it is asked for them.
    Result result =
        new Result() {
          @Override
          public String method() {
            return "made";
          }

          @Override
          public Map<String, String> settings() {
            return Map.of();
          }

          @Override
          public List<String> warnings() {
            return List.of();
          }

          @Override
          public List<NamedArray> arrays() {
            return List.of(
                NamedArray.of(
                    "a",
                    List.of("x", "y", "z"),
                    new int[] {2, 2, 2},
                    () -> {
                      calls.incrementAndGet();
                      return new double[8];
                    }));
          }
        };
    ResultFiles.write(result, folder.resolve("a." + ending));
    assertThat(calls).hasValue(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"npz", "mat", "csv"})
  void aFailureToComputeAnArrayLeavesWhatWasThere(String ending) {
    Path old = Fixtures.write(folder, "a." + ending, "old");
    RuntimeException failure = new IllegalStateException("late");
    Result result =
        made(
            NamedArray.axis("time", new double[100_000]),
            NamedArray.of(
                "b",
                List.of("time"),
                new int[] {100_000},
                () -> {
                  throw failure;
                }));
    assertThatThrownBy(() -> ResultFiles.write(result, old)).isSameAs(failure);
    assertThat(folder.toFile().list()).containsExactly("a." + ending);
    assertThat(old).hasContent("old");
  }

  @Test
  void aTableOfSignalsIsNotBuiltToReadItsAxis() {
    // The whole table would have more cells than an array can hold.
    SignalTable table =
        SignalTable.of("convert", Collections.nCopies(30_000, Signal.of(new double[100_000], 10)));
    assertThat(table.array("time").values()).hasSize(100_000).startsWith(0, 0.1);
    assertThat(table.array("signals").shape()).containsExactly(100_000, 30_000);
    Fixtures.assertRefused(() -> table.array("signals").values(), "fewer channels");
  }
}
