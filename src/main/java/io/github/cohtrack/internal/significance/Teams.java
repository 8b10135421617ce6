package io.github.cohtrack.internal.significance;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Shares out tasks that each need much memory. A team works on one task at a time, and there are
 * only as many teams as fit a fixed allowance. The other threads help inside the teams' tasks, so
 * memory does not grow with the number of threads.
 */
public final class Teams {
  /** The allowance is half of the heap, but no more than this. */
  private static final long MOST_BYTES = 512L << 20;

  /** One team's work. */
  public interface Task {
    /** Does one task, with an engine that has the team's threads. */
    void run(int task, Engine team);
  }

  private Teams() {}

  /** How many teams can each have this many doubles. There is always one. */
  public static int fitting(Engine engine, long doubles) {
    long allowance = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 2) / Double.BYTES;
    return (int) Math.max(1, Math.min(engine.threads(), allowance / Math.max(1, doubles)));
  }

  /**
   * Runs tasks 0 to {@code count - 1}.
   *
   * @param workers called once for each team, so a worker may own scratch space
   */
  public static void run(
      Engine engine, int mostTeams, int count, Supplier<? extends Task> workers) {
    int teams = Math.min(mostTeams, count);
    if (teams == 1) {
      Task worker = workers.get();
      for (int task = 0; task < count; task++) {
        Parallel.checkInterrupted();
        worker.run(task, Parallel.stage(engine, (double) task / count, (task + 1.0) / count));
      }
      engine.progress().accept(1);
      return;
    }
    Thread caller = Thread.currentThread();
    // Its reports of progress let a long task notice that the caller has given up.
    Engine team =
        engine
            .withThreads(engine.threads() / teams)
            .withProgress(
                done -> {
                  if (caller.isInterrupted()) {
                    throw new CancellationException("The analysis was interrupted.");
                  }
                });
    Parallel.run(
        engine.withThreads(teams),
        count,
        () -> {
          Task worker = workers.get();
          return task -> worker.run(task, team);
        });
  }
}
