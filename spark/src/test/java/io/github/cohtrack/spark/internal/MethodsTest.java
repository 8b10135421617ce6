package io.github.cohtrack.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Engine;
import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.Version;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.method.ArrayDescription;
import io.github.cohtrack.method.Method;
import io.github.cohtrack.method.Methods;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.TestedCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.spark.JobSummary;
import io.github.cohtrack.spark.Jobs;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.testing.TestData;
import io.github.cohtrack.testing.ToyMethod;
import io.github.cohtrack.wavelet.DiscreteWavelet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method's rows, cell by cell, against the library called on the two channels alone. */
class MethodsTest {
  @TempDir Path folder;

  record Case(String method, String settings, BiFunction<Signal, Signal, Result> library) {}

  static Stream<Case> cases() {
    return Stream.of(
        new Case(
            "ztrack",
            "segment=64 alpha=0.5 tapers=3 causal=true rectify=first detrend=second limits=paper"
                + " residual_band=5,60",
            ZTracker.ofSegmentLength(64)
                    .withAlpha(0.5)
                    .withTapers(3)
                    .withCausal(true)
                    .withRectify(true, false)
                    .withDetrend(false, true)
                    .withLimits(ZTracker.Limits.PAPER)
                    .withResidualBand(5, 60)
                ::track),
        new Case(
            "ztrack",
            "segment=32 whiten=on fmax=50 calibrate=2",
            ZTracker.ofSegmentLength(32)
                    .withWhitening(Whitening.ON)
                    .withHighestFrequency(50)
                    .withCalibration(2)
                ::track),
        new Case(
            "autotrack",
            "segment=64 whiten=on fmax=50",
            AutoTracker.ofSegmentLength(64).withWhitening(Whitening.ON).withHighestFrequency(50)
                ::track),
        new Case(
            "multiwavelet",
            "fmin=16 fmax=40 per-octave=3 wavelets=4 step=32",
            Multiwavelet.standard()
                    .withLowestFrequency(16)
                    .withHighestFrequency(40)
                    .withScalesPerOctave(3)
                    .withWavelets(4)
                    .withStep(32)
                ::estimate),
        new Case(
            "wavelet",
            "fmin=30 fmax=40 step=32 phase-only=true null=fourier surrogates=20 seed=7",
            WaveletCoherence.standard()
                    .withLowestFrequency(30)
                    .withHighestFrequency(40)
                    .withStep(32)
                    .withPhaseOnly(true)
                    .withNull(NullModel.fourier(20, 7))
                ::test),
        new Case(
            "lsw",
            "levels=2 half-window=20,40 wavelet=db2",
            LswCoherence.standard()
                    .withWavelet(DiscreteWavelet.daubechies(2))
                    .withLevels(2)
                    .withHalfWindow(20, 40)
                ::estimate),
        new Case(
            "spectrum",
            "segment=64 taper=gaussian",
            (x, y) ->
                SpectralTracker.ofSegmentLength(64)
                    .withTaper(SpectralTracker.Taper.GAUSSIAN)
                    .track(x)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cases")
  void everyArrayEqualsTheLibrarys(Case test) throws IOException {
    List<Signal> channels = Study.channels(3, 2048, 1);
    Study.edf(folder.resolve("in/a.edf"), channels);
    Method method = Methods.named(test.method());
    String settings = test.settings() + " arrays=" + String.join(",", arraysOf(method));

    JobSummary summary =
        LocalSpark.run(test.method(), folder.resolve("in"), out(), settings.split(" "));

    assertThat(Tables.messages(summary.errors())).isEmpty();
    Map<String, List<Row>> pairs = Tables.byPair(summary.results());
    assertThat(pairs).hasSize(3);
    for (List<Row> rows : pairs.values()) {
      Row first = rows.get(0);
      Signal x = channels.get(first.<Integer>getAs("first_number") - 1);
      Signal y =
          method.mostChannels() == 2 ? channels.get(first.<Integer>getAs("second_number") - 1) : x;
      assertThat(first.<String>getAs("first_channel")).isEqualTo(x.name());
      assertThat(first.<String>getAs("second_channel"))
          .isEqualTo(method.mostChannels() == 2 ? y.name() : "");
      Result expected = test.library().apply(x, y);
      for (NamedArray array : expected.arrays()) {
        assertThat(Arrays.mismatch(Tables.column(rows, array.name()), cells(expected, array)))
            .as("first wrong row of " + array.name())
            .isEqualTo(-1);
      }
    }
  }

  /** The job spells the defaults out, so they must be the library's. */
  @Test
  void defaultsAreTheLibrarys() {
    List<Signal> pair = Study.channels(2, 1024, 2);
    Signal x = pair.get(0);
    Signal y = pair.get(1);
    for (Result expected :
        List.of(
            ZTracker.ofSegmentLength(128).track(x, y),
            AutoTracker.ofSegmentLength(128).track(x, y),
            Multiwavelet.standard().estimate(x, y),
            WaveletCoherence.standard().test(x, y),
            LswCoherence.standard().estimate(x, y),
            SpectralTracker.ofSegmentLength(128).track(x))) {
      Method method = Methods.named(expected.method());
      Result found =
          new JobSettings(method, Map.of())
              .analysis()
              .run(List.of(x, y).subList(0, method.mostChannels()), List.of(), Engine.standard());
      String main = arraysOf(method).get(0);
      assertThat(found.settings()).isEqualTo(expected.settings());
      assertThat(Arrays.equals(found.array(main).values(), expected.array(main).values()))
          .as(expected.method())
          .isTrue();
    }
  }

  /** The toy method is named only in this module's test resources. */
  @Test
  void aMethodThatIsOnlyRegisteredRunsFromTheJobsCommandLine() throws IOException {
    List<Signal> channels = Study.channels(2, 2048, 1);
    Study.edf(folder.resolve("in/a.edf"), channels);
    JobCommand command =
        JobCommand.parse(
            List.of(
                "toy",
                folder.resolve("in").toString(),
                "--block-length",
                "64",
                "--out",
                out().toString()));

    JobSummary summary =
        Jobs.of(command).run(LocalSpark.SESSION, command.inputs(), command.output());

    assertThat(
            summary.results().orderBy("time").collectAsList().stream()
                .mapToDouble(row -> row.getAs("product"))
                .toArray())
        .containsExactly(ToyMethod.products(channels.get(0), channels.get(1), 64));
  }

  private static List<String> arraysOf(Method method) {
    return method.arrays().stream().map(ArrayDescription::name).toList();
  }

  @Test
  void theSchemaAndFooterAreAsDocumented() throws IOException {
    Study.edf(folder.resolve("a.edf"), Study.channels(2, 1024, 3));

    JobSummary summary =
        LocalSpark.run("ztrack", folder.resolve("a.edf"), out(), "band=8,13", "arrays=upper,gain");

    String subject =
        "struct<recording:string,first_channel:string,second_channel:string,first_number:int,"
            + "second_number:int,";
    assertThat(summary.results().schema().catalogString())
        .isEqualTo(subject + "time:double,frequency:double,upper:double,gain:double>");
    assertThat(summary.errors().schema().catalogString()).isEqualTo(subject + "message:string>");
    assertThat(summary.warnings().schema()).isEqualTo(summary.errors().schema());
    List<Row> rows = summary.results().collectAsList();
    assertThat(Tables.column(rows, "time")).startsWith(0.25, 0.75).hasSize(8);
    assertThat(rows).allMatch(row -> row.<Double>getAs("frequency").isNaN());
    String block = Study.listing(out().resolve("results")).keySet().iterator().next();
    try (ParquetFileReader file =
        ParquetFileReader.open(
            new org.apache.parquet.io.LocalInputFile(out().resolve("results").resolve(block)))) {
      assertThat(file.getFileMetaData().getKeyValueMetaData())
          .containsEntry("cohtrack.format", "1")
          .containsEntry("cohtrack.version", Version.current())
          .containsEntry("cohtrack.method", "ztrack")
          .containsEntry("cohtrack.setting.band", "8.0,13.0")
          .containsEntry("cohtrack.setting.alpha", "0.9");
    }
  }

  @Test
  void arraysWithoutTimeGiveOneRowForEachFrequency() throws IOException {
    List<Signal> channels = Study.channels(2, 2048, 4);
    Study.edf(folder.resolve("a.edf"), channels);

    List<Row> rows =
        LocalSpark.run("wavelet", folder.resolve("a.edf"), out(), "fmin=30", "arrays=mean")
            .results()
            .collectAsList();

    TestedCoherence expected =
        WaveletCoherence.standard().withLowestFrequency(30).test(channels.get(0), channels.get(1));
    assertThat(Tables.column(rows, "mean")).isEqualTo(expected.mean());
    assertThat(Tables.column(rows, "frequency")).isEqualTo(expected.frequencies());
    assertThat(rows).allMatch(row -> row.<Double>getAs("time").isNaN());
  }

  @Test
  void aRealRecordingGivesAllItsPairs() {
    Path file = TestData.file("recordings/S001R03.edf");
    List<Signal> pair;
    try (Recording recording = Recording.open(file)) {
      pair = recording.read(List.of("C3", "C4"));
    }
    double[] expected = Tables.alphaTrace(pair.get(0), pair.get(1));

    Dataset<Row> results = LocalSpark.run("ztrack", file, out(), "band=8,13").results();

    assertThat(results.count()).isEqualTo(2016L * expected.length);
    List<Row> rows =
        results.where("first_channel like 'C3%' and second_channel like 'C4%'").collectAsList();
    assertThat(Tables.column(rows, "coherence")).isEqualTo(expected);
  }

  private Path out() {
    return folder.resolve("out");
  }

  private static double[] cells(Result result, NamedArray array) {
    int times = result.array("time").values().length;
    int width = result.array("frequency").values().length;
    double[] values = array.values();
    double[] cells = new double[times * width];
    Arrays.setAll(
        cells,
        cell ->
            switch (String.join(",", array.dimensions())) {
              case "time,frequency" -> values[cell];
              case "time" -> values[cell / width];
              case "frequency" -> values[cell % width];
              default -> values[0];
            });
    return cells;
  }
}
