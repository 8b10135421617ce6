package io.github.cohtrack.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Signal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar under SparkSubmit, on a master and two workers that lose an executor. */
class ClusterTest {
  private static final int RECORDINGS = 8;
  private static final int BLOCKS = RECORDINGS * 10;

  @TempDir Path folder;

  @Test
  @Timeout(280)
  void aKilledExecutorLosesAndDoublesNothing() throws Exception {
    Map<String, double[]> expected = new HashMap<>();
    for (int i = 0; i < RECORDINGS; i++) {
      List<Signal> channels = Study.channels(8, 4096, i);
      Study.edf(folder.resolve("in/" + i + ".edf"), channels);
      expected.putAll(Tables.alphaTraces(i + ".edf", channels));
    }
    Files.writeString(folder.resolve("in/broken.edf"), "not a recording");
    Path out = folder.resolve("out");

    try (Cluster cluster = new Cluster(folder.resolve("spark"))) {
      cluster.startMaster();
      cluster.startWorker("first");
      cluster.startWorker("second");
      Process driver =
          cluster.submit(
              "ztrack",
              folder + "/in",
              "--out",
              out.toString(),
              "--band=8,13",
              "--block-channels=2");
      cluster.await("the first commits", () -> committed(out) >= 6);

      ProcessHandle executor = cluster.executorOf("first");
      assertThat(executor.destroyForcibly()).isTrue();
      assertThat(committed(out)).as("blocks done at the kill").isLessThan(BLOCKS);

      int status = driver.waitFor();
      assertThat(status).as(cluster.log("driver")).isZero();
      assertThat(cluster.log("driver"))
          .contains("Lost executor")
          .containsPattern("Starting task \\d+\\.1 ")
          .contains("8 computed, 0 skipped as finished, 1 failed")
          .contains("The error table has 1 row(s)");
    }

    assertThat(committed(out)).isEqualTo(BLOCKS);
    assertThat(out.resolve("_staging")).doesNotExist();
    Tables.assertHolds(LocalSpark.SESSION.read().parquet(out + "/results"), expected);
    assertThat(Tables.byPair(LocalSpark.SESSION.read().parquet(out + "/errors")))
        .containsOnlyKeys("broken.edf 0 0");
  }

  private static long committed(Path out) {
    String[] names = out.resolve("results").toFile().list();
    return names == null ? 0 : Stream.of(names).filter(name -> name.contains("-of-")).count();
  }
}
