package io.github.cohtrack.spark;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.method.Method;
import io.github.cohtrack.spark.internal.JobRun;
import io.github.cohtrack.spark.internal.JobSettings;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.SparkSession;

/**
 * Runs one method on the channel pairs of many recordings, and writes Parquet tables.
 *
 * <p>Executors read the recordings and write the tables; the driver sees only names. Each pair's
 * values are those of a library call on its two channels alone. A run skips whatever an earlier run
 * into the same folder has finished. Immutable and thread-safe, but only one run at a time may
 * write to a folder.
 */
public final class CoherenceJob {
  /** These do so little for each pair that reading would outweigh it in a smaller block. */
  private static final Set<String> QUICK_METHODS = Set.of("ztrack", "spectrum");

  private final JobSettings job;
  private final int blockChannels;

  private CoherenceJob(JobSettings job, int blockChannels) {
    this.job = job;
    this.blockChannels = blockChannels;
  }

  /**
   * A job with a method's default settings, for all pairs of channels.
   *
   * @param method the name of any {@link Method} whose main array runs over time, frequency or
   *     both, such as {@code ztrack}. One that takes a single channel, as {@code spectrum} does,
   *     gets the channels one by one
   */
  public static CoherenceJob ofMethod(String method) {
    return new CoherenceJob(
        new JobSettings(JobSettings.methodNamed(method), Map.of()),
        QUICK_METHODS.contains(method) ? 32 : 8);
  }

  /**
   * The same as {@link #ofMethod}.
   *
   * @deprecated It looks like a copy, but it is static and keeps no setting. Use {@link #ofMethod}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public static CoherenceJob withMethod(String method) {
    return ofMethod(method);
  }

  /**
   * A copy with these settings in place of any earlier ones.
   *
   * @param settings the command line's options without their leading dashes, such as {@code
   *     segment=256}, {@code band=8,13} or {@code causal=true}
   * @throws io.github.cohtrack.InvalidInputException if a name is unknown to the method, or a value
   *     is not allowed
   */
  public CoherenceJob withSettings(Map<String, String> settings) {
    return new CoherenceJob(new JobSettings(job.method(), settings), blockChannels);
  }

  /**
   * A copy in which a task pairs one group of this many channels with another. Smaller groups need
   * less heap and make more tasks; the results are the same. The default is 32 for {@code ztrack}
   * and {@code spectrum}, and 8 for the slower methods.
   */
  public CoherenceJob withBlockChannels(int channels) {
    return new CoherenceJob(job, Checks.atLeast("The number of channels in a block", channels, 1));
  }

  /** Runs on one folder, file or glob. */
  public JobSummary run(SparkSession spark, String input, String output) {
    return run(spark, List.of(input), output);
  }

  /**
   * Runs the job to its end. A recording that cannot be read becomes a row of {@link
   * JobSummary#errors()}.
   *
   * @param inputs folders (searched to any depth), files or globs, on any Hadoop file system
   * @param output a new or empty folder, or that of an earlier run with the same settings
   * @throws io.github.cohtrack.InvalidInputException before any task runs, if an input holds no
   *     recording or the output folder holds something else
   * @throws UncheckedIOException if the input cannot be listed, or the output cannot be written
   */
  public JobSummary run(SparkSession spark, List<String> inputs, String output) {
    Checks.require(!inputs.isEmpty(), "There is no input. Give a folder, file or glob.");
    return new JobSummary(spark, JobRun.run(spark, job, blockChannels, inputs, output));
  }
}
