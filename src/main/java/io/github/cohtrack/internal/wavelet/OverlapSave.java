package io.github.cohtrack.internal.wavelet;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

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
public final class OverlapSave {
  /** A tile has room for many of the shortest blocks, so that its last one wastes little. */
  private static final int SHORTEST_TILE_SAMPLES = 8192;

  private final int tileOutputs;
  private final List<GroupPlan> plans;

  /** Computes one block; belongs to one thread. */
  public interface BlockWorker {
    /**
     * Fills {@code width} rows from this group's first, at {@code count} outputs from {@code from}
     * on.
     */
    void fill(GroupPlan plan, int from, int count, int width);
  }

  /** Plans the blocks, with each row's responses multiplied by its {@code gain}. */
  public OverlapSave(WaveletGrid grid, ToDoubleFunction<Scale> gain, Engine engine) {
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
  public void run(Engine engine, int from, int to, Function<Workspace, BlockWorker> workers) {
    int tiles = ceilDiv(to - from, tileOutputs);
    // The last tiles are handed out group by group, so that all threads finish together.
    int whole = engine.threads() == 1 ? tiles : Math.max(0, tiles - engine.threads());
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
            if (part < 0) {
              fillAllGroups(worker, start, count);
            } else {
              GroupPlan plan = plans.get(part / (tiles - whole));
              fillGroup(worker, plan, start, count, plan.rows.width());
            }
          };
        });
  }

  /**
   * Fills one tile. The highest group goes first, because it writes the tile's uncached memory most
   * nearly in order. The others follow from the lowest up, so that a group with fewer rows than
   * lanes may store whole vectors: a later group overwrites the excess.
   */
  private void fillAllGroups(BlockWorker worker, int start, int count) {
    RowGroup top = plans.get(0).rows;
    fillGroup(worker, plans.get(0), start, count, top.width());
    for (int g = plans.size() - 1; g > 0; g--) {
      RowGroup rows = plans.get(g).rows;
      int width = rows.firstRow() + LANES <= top.firstRow() ? LANES : rows.width();
      fillGroup(worker, plans.get(g), start, count, width);
    }
  }

  private static void fillGroup(
      BlockWorker worker, GroupPlan plan, int start, int count, int width) {
    for (int done = 0; done < count; done += plan.shape.hop()) {
      Parallel.checkInterrupted();
      worker.fill(plan, start + done, Math.min(plan.shape.hop(), count - done), width);
    }
  }

  static int ceilDiv(int dividend, int divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }

  /** Zeroing a large array takes as long as filling it, so the threads share that too. */
  public static double[][] allocate(Engine engine, int maps, int cells) {
    double[][] arrays = new double[maps][];
    Parallel.run(engine.withProgress(done -> {}), maps, () -> i -> arrays[i] = new double[cells]);
    return arrays;
  }
}
