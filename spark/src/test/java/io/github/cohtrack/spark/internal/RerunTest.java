package io.github.cohtrack.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Signal;
import io.github.cohtrack.method.Methods;
import io.github.cohtrack.spark.JobSummary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RerunTest {
  @TempDir Path folder;
  private final Map<String, double[]> expected = new HashMap<>();

  @BeforeEach
  @AfterEach
  void mendTheFileSystem() {
    RemoteFiles.reset();
  }

  @Test
  void finishedRecordingsAreNotEvenOpened() throws IOException {
    add("a.edf", 1);
    assertCounts(run(), 1, 0, 0);
    Map<String, FileTime> before = Study.listing(results());
    add("b.edf", 2);
    RemoteFiles.reset();

    // Another block size, and defaults spelt out, are not other settings.
    JobSummary second =
        LocalSpark.job("ztrack", "band=8.0, 13", "segment=128")
            .run(LocalSpark.SESSION, remote("in"), remote("out"));

    assertCounts(second, 1, 1, 0);
    assertThat(RemoteFiles.OPENED_BY_TASKS).containsKey("b.edf").doesNotContainKey("a.edf");
    assertThat(RemoteFiles.OPENED_BY_DRIVER).containsExactly("job.properties");
    assertThat(Study.listing(results())).containsAllEntriesOf(before);
    Tables.assertHolds(second.results(), expected);
  }

  @Test
  void aJobThatDiesIsCompletedByTheNext() throws IOException {
    add("a.edf", 1);
    RemoteFiles.failsToRename = target -> target.endsWith("-3-of-3.parquet");
    assertThatThrownBy(this::run)
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("quota exceeded");
    assertThat(Study.listing(results())).hasSizeBetween(2, 3);
    Files.writeString(folder.resolve("out/_staging/half-written"), "PAR1");
    RemoteFiles.reset();

    JobSummary second = run();

    assertCounts(second, 1, 0, 0);
    Tables.assertHolds(second.results(), expected);
    assertThat(folder.resolve("out/_staging")).doesNotExist();
  }

  @Test
  void anUnfinishedRecordingStartsAgainWithAnotherBlockSize() throws IOException {
    add("a.edf", 1);
    run();
    Files.delete(results().resolve(Study.listing(results()).keySet().iterator().next()));

    JobSummary second = LocalSpark.run("ztrack", remote("in"), remote("out"), "band=8,13");

    assertCounts(second, 1, 0, 0);
    Tables.assertHolds(second.results(), expected);
  }

  @Test
  void aDamagedPlanIsMadeAgain() throws IOException {
    add("a.edf", 1);
    run();
    for (String plan : Study.listing(folder.resolve("out/_plans")).keySet()) {
      Files.writeString(folder.resolve("out/_plans").resolve(plan), "");
    }
    JobSummary second = run();
    assertCounts(second, 0, 1, 0);
    Tables.assertHolds(second.results(), expected);
  }

  @Test
  void otherSettingsAreRefusedOnceThereAreResults() throws IOException {
    add("a.edf", 1);
    assertCounts(
        LocalSpark.run("ztrack", remote("in"), remote("out"), "channels=c1,typo"), 0, 0, 1);
    JobSummary mended = run();
    assertThat(Tables.messages(mended.errors())).isEmpty();
    Map<String, FileTime> before = Study.listing(results());

    assertThatThrownBy(() -> LocalSpark.run("ztrack", remote("in"), remote("out"), "alpha=0.5"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("alpha was 0.9 and is now 0.5; band was 8.0,13.0 and is now not set");
    assertThatThrownBy(() -> LocalSpark.run("ztrack", remote("in"), remote("in")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("both input and output");
    assertThatThrownBy(() -> LocalSpark.run("ztrack", remote("in/*.edf"), remote("in")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("is not the output of a job");
    assertThatThrownBy(() -> LocalSpark.run("ztrack", remote("in/*"), remote("in/a.edf")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("is not the output of a job");
    assertThat(Study.listing(results())).isEqualTo(before);
    assertThat(Study.listing(folder.resolve("in"))).containsOnlyKeys("a.edf");
  }

  @Test
  void aChangedRecordingReplacesItsRows() throws IOException {
    Path changing = add("a.edf", 1);
    Path spoiling = add("b.edf", 2);
    run();
    expected.clear();
    add("a.edf", 3);
    Files.setLastModifiedTime(changing, FileTime.fromMillis(86_400_000));
    Files.writeString(spoiling, "no longer a recording");

    JobSummary second = run();

    assertCounts(second, 1, 0, 1);
    Tables.assertHolds(second.results(), expected);
  }

  @Test
  void failedRecordingsLeaveTheErrorTableWhenTheySucceed() throws IOException {
    add("good.edf", 1);
    add("flaky.edf", 2);
    Study.edf(folder.resolve("in/unreachable.edf"), Study.channels(4, 1024, 3));
    Files.writeString(folder.resolve("in/broken.edf"), "0       cut short");
    Files.writeString(folder.resolve("in/deleted.edf"), "");
    RemoteFiles.FAULTS.putAll(Map.of("flaky.edf", 1, "unreachable.edf", 99));

    JobSummary first = run();

    assertCounts(first, 2, 0, 3);
    assertThat(Tables.messages(first.errors()))
        .hasSize(3)
        .anyMatch(row -> row.startsWith("broken.edf 0 0: Cannot read " + remote("in/broken.edf")))
        .anyMatch(row -> row.matches("unreachable.edf 0 0: .*connection reset.*"));
    Tables.assertHolds(first.results(), expected);

    RemoteFiles.reset();
    Files.delete(folder.resolve("in/deleted.edf"));
    add("broken.edf", 4);
    JobSummary narrow = LocalSpark.run("ztrack", remote("in/b*"), remote("out"), "band=8,13");
    assertThat(Tables.byPair(narrow.errors())).containsOnlyKeys("unreachable.edf 0 0");

    expected.putAll(Tables.alphaTraces("unreachable.edf", Study.channels(4, 1024, 3)));
    JobSummary last = run();
    assertCounts(last, 1, 3, 0);
    assertThat(Tables.messages(last.errors())).isEmpty();
    Tables.assertHolds(last.results(), expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"file:", "remote:"})
  void twoAttemptsAtOneFileLeaveOneCopy(String scheme) throws IOException {
    JobSettings job = new JobSettings(Methods.named("ztrack"), Map.of());
    OutputFolder out =
        new OutputFolder(
            new org.apache.hadoop.fs.Path(scheme + folder),
            job,
            LocalSpark.SESSION.sparkContext().hadoopConfiguration());
    out.claim();
    List<Object> row = Subject.whole("a.edf").saying("once");

    try (TableFile original = out.create(OutputFolder.WARNINGS, "block.parquet");
        TableFile speculative = out.create(OutputFolder.WARNINGS, "block.parquet");
        TableFile killed = out.create(OutputFolder.WARNINGS, "block.parquet")) {
      Stream.of(original, speculative, killed).forEach(file -> file.add(row, List.of()));
      assertThat(folder.resolve("warnings/block.parquet")).doesNotExist();
      speculative.commit();
      original.commit();
    }

    assertThat(Tables.messages(out.read(LocalSpark.SESSION, OutputFolder.WARNINGS)))
        .containsExactly("a.edf 0 0: once");
    assertThat(folder.resolve("_staging")).isEmptyDirectory();
  }

  private Path add(String name, long seed) throws IOException {
    List<Signal> channels = Study.channels(4, 1024, seed);
    expected.putAll(Tables.alphaTraces(name, channels));
    return Study.edf(folder.resolve("in").resolve(name), channels);
  }

  private JobSummary run() {
    return LocalSpark.job("ztrack", "band=8,13")
        .withBlockChannels(2)
        .run(LocalSpark.SESSION, remote("in"), remote("out"));
  }

  private String remote(String relative) {
    return "remote:" + folder + "/" + relative;
  }

  private Path results() {
    return folder.resolve("out/results");
  }

  private static void assertCounts(JobSummary summary, int computed, int skipped, int failed) {
    assertThat(List.of(summary.computed(), summary.skipped(), summary.failed()))
        .as("computed, skipped, failed")
        .containsExactly(computed, skipped, failed);
  }
}
