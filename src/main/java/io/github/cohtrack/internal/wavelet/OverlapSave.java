package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Cuts a grid into overlap-save blocks, and shares them between threads.
 *
 * <p>Each group of rows has its own block length. Time is cut into tiles that hold whole blocks of
 * every group, so that one thread fills a stretch of a map while it is in cache. No cut depends on
 * the number of threads.
 */
final class OverlapSave {
  /** Room for many of the shortest blocks, so that the last one in a tile wastes little. */
  private static final int SHORTEST_TILE_SAMPLES = Integer.getInteger("tile", 8192);

  private final int tileOutputs;
  private final List<GroupPlan> plans;

  /** Computes one block; belongs to one thread. */
  interface BlockWorker {
    /** Fills this group's rows at {@code count} outputs of the grid from {@code from} on. */
    void fill(GroupPlan plan, int from, int count);
  }

  /** Plans the blocks, with each row's responses multiplied by its {@code gain}. */
  OverlapSave(Grid grid, ToDoubleFunction<Scale> gain, Engine engine) {
    List<RowGroup> groups = RowGroup.covering(grid);
    int step = grid.sampling().step();
    int orders = grid.family().size();
    int hop = BlockShape.forEndlessRecord(groups.get(groups.size() - 1), step, orders).hop();
    int longestTile = hop * ceilDiv(ceilDiv(SHORTEST_TILE_SAMPLES, step), hop);
    int outputs = grid.sampling().count();
    tileOutputs = ceilDiv(outputs, ceilDiv(outputs, longestTile));
    GroupPlan[] made = new GroupPlan[groups.size()];
    Parallel.run(
        engine.withProgress(done -> {}),
        made.length,
        () ->
            g -> {
              BlockShape shape = BlockShape.forOutputs(groups.get(g), step, orders, tileOutputs);
              made[g] = new GroupPlan(grid, groups.get(g), shape, gain, engine.fft());
            });
    plans = Arrays.asList(made);
  }

  int tileOutputs() {
    return tileOutputs;
  }

  /** Fills the outputs from {@code from}, which starts a tile, up to {@code to}. */
  void run(Engine engine, int from, int to, Function<Workspace, BlockWorker> workers) {
    int tiles = ceilDiv(to - from, tileOutputs);
    // The last tiles are handed out group by group, so that all threads finish together.
    int whole = Math.max(0, tiles - engine.threads());
    int groups = plans.size();
    Parallel.run(
        engine,
        whole + (tiles - whole) * groups,
        () -> {
          BlockWorker worker = workers.apply(new Workspace(plans));
          return task -> {
            int part = task - whole;
            int tile = part < 0 ? task : whole + part % (tiles - whole);
            int start = from + tile * tileOutputs;
            int count = Math.min(tileOutputs, to - start);
            for (GroupPlan plan : part < 0 ? plans : List.of(plans.get(part / (tiles - whole)))) {
              fillTile(worker, plan, start, count);
            }
          };
        });
  }

  private static void fillTile(BlockWorker worker, GroupPlan plan, int start, int count) {
    for (int done = 0; done < count; done += plan.shape.hop()) {
      Parallel.checkInterrupted();
      worker.fill(plan, start + done, Math.min(plan.shape.hop(), count - done));
    }
  }

  static int ceilDiv(int dividend, int divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }

  /** Zeroing a large array takes as long as filling it, so the threads share that too. */
  static double[][] allocate(Engine engine, int maps, int cells) {
    double[][] arrays = new double[maps][];
    Parallel.run(engine.withProgress(done -> {}), maps, () -> i -> arrays[i] = new double[cells]);
    return arrays;
  }
}
