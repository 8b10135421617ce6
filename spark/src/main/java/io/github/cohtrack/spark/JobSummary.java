package io.github.cohtrack.spark;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.spark.internal.JobRun;
import io.github.cohtrack.spark.internal.OutputFolder;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * What a run did, and the tables in its output folder. The counts are of this run's recordings; the
 * tables also hold what earlier runs wrote.
 */
public final class JobSummary {
  private final SparkSession spark;
  private final JobRun.Outcome outcome;

  JobSummary(SparkSession spark, JobRun.Outcome outcome) {
    this.spark = spark;
    this.outcome = outcome;
  }

  /** How many recordings this run finished. */
  public int computed() {
    return outcome.computed();
  }

  /** How many recordings an earlier run had finished. */
  public int skipped() {
    return outcome.skipped();
  }

  /** How many recordings failed, wholly or in part. The next run tries them again. */
  public int failed() {
    return outcome.failed();
  }

  /**
   * The columns {@code recording}, {@code first_channel}, {@code second_channel}, {@code
   * first_number}, {@code second_number}, {@code time} and {@code frequency}, then one for each
   * chosen array.
   */
  public Dataset<Row> results() {
    return outcome.folder().read(spark, OutputFolder.RESULTS);
  }

  /**
   * The recordings and pairs that have no results: the first five columns of {@link #results()},
   * and {@code message}.
   */
  public Dataset<Row> errors() {
    return outcome.folder().read(spark, OutputFolder.ERRORS);
  }

  /** What readers and estimators had to say, with the columns of {@link #errors()}. */
  public Dataset<Row> warnings() {
    return outcome.folder().read(spark, OutputFolder.WARNINGS);
  }

  /** Whether the error table has rows, found without starting Spark's SQL engine. */
  boolean hasErrors() {
    return outcome.folder().hasErrors();
  }

  @Override
  public String toString() {
    return Checks.format(
        "Recordings: %d computed, %d skipped as finished, %d failed.",
        computed(), skipped(), failed());
  }
}
