package io.github.cohtrack.spark;

import io.github.cohtrack.spark.internal.JobCommand;

/** Lets tests in other packages build a job as {@link Main} does. */
public final class Jobs {
  private Jobs() {}

  public static CoherenceJob of(JobCommand command) {
    return Main.jobOf(command);
  }
}
