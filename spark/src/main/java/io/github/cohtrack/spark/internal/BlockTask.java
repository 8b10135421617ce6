package io.github.cohtrack.spark.internal;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Recording;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Reads, analyses and commits one block of one recording, on an executor. */
record BlockTask(JobSettings job, String output, Plan plan, int block)
    implements Stages.Task<BlockTask.Outcome> {

  /** No failure means that the block is committed. */
  record Outcome(@Nullable Failure failure) implements Serializable {}

  String fileName() {
    return plan.fileName(block);
  }

  @Override
  public Outcome run(Configuration conf) throws IOException {
    OutputFolder folder = new OutputFolder(new Path(output), job, conf);
    // An earlier attempt may have died between its commit and its report.
    if (folder.isCommitted(fileName())) {
      return new Outcome(null);
    }
    try (RecordingFiles files = new RecordingFiles(new Path(plan.recording()), conf)) {
      requireUnchanged(conf);
      try (Recording recording = files.open(plan.files(), job.selection().reading())) {
        compute(recording, files, folder, conf);
      } catch (InvalidInputException e) {
        throw files.inUsersTerms(e);
      }
      return new Outcome(null);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return new Outcome(Failure.of(plan.recording(), e));
    }
  }

  @Override
  public boolean isWorthRetrying(Outcome outcome) {
    return outcome.failure() != null && outcome.failure().worthRetrying();
  }

  private void compute(
      Recording recording, RecordingFiles files, OutputFolder folder, Configuration conf)
      throws IOException {
    PairBlocks blocks = job.selection().blocks(recording, plan.blockChannels());
    // Every block gets the notes on opening, so only the first keeps them.
    List<String> known = block == 0 ? List.of() : recording.notes();
    try (TableFile results = folder.create(OutputFolder.RESULTS, fileName())) {
      BlockRows rows = new BlockRows(job, plan.recording(), recording.channels(), results, files);
      new BlockAnalyser(job, recording, rows).analyse(blocks.pairs().apply(block));
      recording.notes().stream().filter(note -> !known.contains(note)).forEach(rows::note);
      requireUnchanged(conf);
      // The results go last, because they mark the block as finished.
      folder.writeMessages(OutputFolder.ERRORS, fileName(), rows.errors());
      folder.writeMessages(OutputFolder.WARNINGS, fileName(), rows.warnings());
      results.commit();
    }
  }

  private void requireUnchanged(Configuration conf) throws IOException {
    Checks.require(
        plan.isCurrent(conf),
        "%s changed while the job ran. Run the job again once it is complete.",
        plan.recording());
  }
}
