package io.github.cohtrack.spark.internal;

import io.github.cohtrack.spark.CoherenceJob;
import io.github.cohtrack.spark.JobSummary;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** The one session that all tests share. Spark's shutdown hook stops it. */
final class LocalSpark {
  static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", "false")
          .config("spark.sql.shuffle.partitions", "1")
          .config("spark.sql.codegen.wholeStage", "false")
          .config("spark.hadoop.fs.remote.impl", RemoteFiles.class.getName())
          .getOrCreate();

  private LocalSpark() {}

  /** Runs a job with settings written as {@code name=value}. */
  static JobSummary run(String method, Object input, Object output, String... settings) {
    return job(method, settings).run(SESSION, input.toString(), output.toString());
  }

  static CoherenceJob job(String method, String... settings) {
    return CoherenceJob.ofMethod(method)
        .withSettings(
            Stream.of(settings)
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1])));
  }
}
