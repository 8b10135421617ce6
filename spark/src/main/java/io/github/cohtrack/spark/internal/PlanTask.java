package io.github.cohtrack.spark.internal;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.io.Recording;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Finds, on an executor, how a recording is to be cut into blocks.
 *
 * @param written the names of the recording's result files from earlier runs
 */
record PlanTask(
    JobSettings job, String output, String recording, int blockChannels, Set<String> written)
    implements Stages.Task<PlanTask.Outcome> {

  /**
   * Either a plan or a failure.
   *
   * @param changed whether earlier results are known to describe another state of the files
   */
  record Outcome(@Nullable Plan plan, @Nullable Failure failure, boolean changed)
      implements Serializable {}

  @Override
  public Outcome run(Configuration conf) throws IOException {
    OutputFolder folder = new OutputFolder(new Path(output), job, conf);
    Optional<Plan> saved = folder.savedPlan(recording);
    boolean changed = false;
    try {
      if (saved.isPresent()) {
        Plan plan = saved.get();
        changed = !plan.isCurrent(conf);
        if (!changed
            && (plan.blockChannels() == blockChannels || written.containsAll(plan.fileNames()))) {
          return new Outcome(plan, null, false);
        }
      }
      Plan plan = inspect(conf);
      folder.save(plan);
      return new Outcome(plan, null, changed);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return new Outcome(null, Failure.of(recording, e), changed);
    }
  }

  @Override
  public boolean isWorthRetrying(Outcome outcome) {
    return outcome.failure() != null && outcome.failure().worthRetrying();
  }

  private Plan inspect(Configuration conf) throws IOException {
    Selection selection = job.selection();
    try (RecordingFiles files = new RecordingFiles(new Path(recording), conf)) {
      try {
        List<Stamp> stamps = files.discover();
        try (Recording opened = files.open(stamps, selection.reading())) {
          int blocks = selection.blocks(opened, blockChannels).count();
          return new Plan(recording, stamps, blockChannels, blocks);
        }
      } catch (InvalidInputException e) {
        throw files.inUsersTerms(e);
      }
    }
  }
}
