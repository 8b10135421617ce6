package io.github.cohtrack.spark.internal;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.methods.Wording;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;

/**
 * Why a recording, or a block of its pairs, was given up in this run.
 *
 * @param worthRetrying whether the cause may be the machine or the network rather than the file
 */
record Failure(String recording, String message, boolean worthRetrying) implements Serializable {
  /** Passes on what is not the recording's fault, so that Spark deals with it. */
  static Failure of(String recording, Throwable cause) {
    if (cause instanceof OutputFolder.WriteException unwritable) {
      throw unwritable;
    }
    TaskContext task = TaskContext.get();
    if (cause instanceof CancellationException || (task != null && task.isInterrupted())) {
      throw new TaskKilledException("The task was cancelled.");
    }
    if (isLackOfHeap(cause)) {
      return new Failure(
          recording,
          cause.getMessage()
              + " (On Spark, lower --block-channels or raise spark.executor.memory.)",
          true);
    }
    if (cause instanceof InvalidInputException) {
      return new Failure(
          recording, new Wording(List.of()).of(String.valueOf(cause.getMessage())), false);
    }
    return new Failure(
        recording, "Cannot process " + recording + ": " + cause + ". Run the job again.", true);
  }

  /** Whether the same files and settings would be refused anywhere and at any time. */
  static boolean isLasting(InvalidInputException refusal) {
    return refusal.getCause() == null && !isLackOfHeap(refusal);
  }

  /** The library's refusals tell a heap that is too small only by their remedy. */
  private static boolean isLackOfHeap(Throwable cause) {
    return cause instanceof OutOfMemoryError || String.valueOf(cause.getMessage()).contains("-Xmx");
  }
}
