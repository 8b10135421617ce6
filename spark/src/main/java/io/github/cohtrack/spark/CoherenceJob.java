package io.github.cohtrack.spark;

import io.github.cohtrack.internal.Checks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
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
  private final Analysis analysis;
  private final int blockChannels;

  private CoherenceJob(Analysis analysis, int blockChannels) {
    this.analysis = analysis;
    this.blockChannels = blockChannels;
  }

  /**
   * A job with a method's default settings, for all pairs of channels.
   *
   * @param method {@code ztrack}, {@code autotrack}, {@code multiwavelet}, {@code wavelet}, {@code
   *     lsw}, or {@code spectrum}, which takes the channels one by one
   */
  public static CoherenceJob withMethod(String method) {
    Method chosen = Method.named(method);
    return new CoherenceJob(new Analysis(chosen, Map.of()), chosen.blockChannels());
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
    return new CoherenceJob(new Analysis(analysis.method(), settings), blockChannels);
  }

  /**
   * A copy in which a task pairs one group of this many channels with another. Smaller groups need
   * less heap and make more tasks; the results are the same. The default is 32 for {@code ztrack}
   * and {@code spectrum}, and 8 for the slower methods.
   */
  public CoherenceJob withBlockChannels(int channels) {
    return new CoherenceJob(analysis, Checks.atLeast("--block-channels", channels, 1));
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
    try (Stages stages = new Stages(spark)) {
      return new JobRun(spark, stages, analysis, blockChannels, output).run(inputs);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
