package io.github.cohtrack.spark;

import io.github.cohtrack.internal.Checks;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * What a run did, and the tables in its output folder. The counts are of this run's recordings; the
 * tables also hold what earlier runs wrote.
 */
public final class JobSummary {
  private final SparkSession spark;
  private final OutputFolder folder;
  private final int computed;
  private final int skipped;
  private final int failed;

  JobSummary(SparkSession spark, OutputFolder folder, int computed, int skipped, int failed) {
    this.spark = spark;
    this.folder = folder;
    this.computed = computed;
    this.skipped = skipped;
    this.failed = failed;
  }

  /** How many recordings this run finished. */
  public int computed() {
    return computed;
  }

  /** How many recordings an earlier run had finished. */
  public int skipped() {
    return skipped;
  }

  /** How many recordings failed, wholly or in part. The next run tries them again. */
  public int failed() {
    return failed;
  }

  /**
   * The columns {@code recording}, {@code first_channel}, {@code second_channel}, {@code
   * first_number}, {@code second_number}, {@code time} and {@code frequency}, then one for each
   * chosen array.
   */
  public Dataset<Row> results() {
    return folder.read(spark, OutputFolder.RESULTS);
  }

  /**
   * The recordings and pairs that have no results: the first five columns of {@link #results()},
   * and {@code message}.
   */
  public Dataset<Row> errors() {
    return folder.read(spark, OutputFolder.ERRORS);
  }

  /** What readers and estimators had to say, with the columns of {@link #errors()}. */
  public Dataset<Row> warnings() {
    return folder.read(spark, OutputFolder.WARNINGS);
  }

  /** Whether the error table has rows, found without starting Spark's SQL engine. */
  boolean hasErrors() {
    try {
      return folder.exists(OutputFolder.ERRORS, OutputFolder.FAILURES)
          || !folder.blockFiles(OutputFolder.ERRORS).isEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return Checks.format(
        "Recordings: %d computed, %d skipped as finished, %d failed.", computed, skipped, failed);
  }
}
