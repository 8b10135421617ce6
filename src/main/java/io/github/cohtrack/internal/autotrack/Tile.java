package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.Grid.BLOCK;
import static io.github.cohtrack.internal.autotrack.Grid.CROSS;
import static io.github.cohtrack.internal.autotrack.Grid.KERNELS;
import static io.github.cohtrack.internal.kernel.Kernels.PAD;

import io.github.cohtrack.internal.autotrack.Bank.Family;
import io.github.cohtrack.internal.kernel.Kernels;
import java.util.Arrays;

/** Runs the whole bank of kernels on one stretch of segments. */
final class Tile {
  /** The most that a tile holds, in doubles for each cell. */
  static final int PLANES = 29;

  /** The kernel that finds the local phase. */
  private static final int PHASE_LEVEL = 3;

  private static final double PHASE_SD = 1.5;

  private final Grid cells;
  private final Taper taper;
  private final Stage segments;
  private final Stage blocks;

  private Tile(Grid cells, double[] present, Taper taper) {
    this.cells = cells;
    this.taper = taper;
    Referee referee =
        new Referee(Grid.blocksIn(cells.rows), cells.bins, Arrays.stream(present).sum());
    segments = new Stage(present, 1, cells.bins, referee);
    blocks = new Stage(Grid.countByBlock(present), BLOCK, cells.bins, referee);
  }

  /**
   * The blend of all kernels. Its rows mean nothing where a segment is not present.
   *
   * @param cells the matrices of single segments, zero where not present; overwritten
   * @param present 1 for each usable segment and 0 for the others
   */
  static Blend track(Grid cells, double[] present, Taper taper) {
    Whitening.apply(cells, present);
    Alignment alignment = Alignment.removeDelay(cells, present, taper.correlation[1]);
    Tile tile = new Tile(cells, present, taper);
    tile.runPlain(alignment);
    tile.runPhaseFree();
    Grid estimate = tile.segments.blend.estimate;
    for (int t = 0; t < cells.rows; t++) {
      alignment.restore(t, estimate.data, estimate.at(t, Blend.CROSS));
    }
    return tile.segments.blend;
  }

  private void runPlain(Alignment alignment) {
    alignment.removeDrift(cells, 0, segments.cells, blocks.cells);
    int level = 0;
    for (Family family : Bank.PLAIN) {
      FrequencyKernel.widen(cells, level, family.level());
      level = family.level();
      alignment.removeDrift(cells, family.shift(), segments.smoothed, blocks.smoothed);
      Grid spans = FrequencyKernel.spans(level, family.shift(), cells.bins, taper.correlation);
      for (double sd : family.sds()) {
        (sd <= BLOCK ? segments : blocks).run(sd, spans, false);
      }
    }
    segments.blend.takeOver(blocks.blend, (t, values) -> {});
  }

  private void runPhaseFree() {
    Grid phases = localPhases();
    int width = cells.width;
    int cross = PAD + CROSS * width;
    double[] row = Kernels.padded(cells.rowLength);
    for (int t = 0; t < cells.rows; t++) {
      System.arraycopy(segments.cells.data, cells.at(t), row, PAD, cells.rowLength);
      KERNELS.rotate(row, cross, row, cross, phases.data, phases.at(t), -1, width);
      blocks.cells.gather(t, row, PAD);
    }
    blocks.smoothed.copyFrom(blocks.cells);
    int level = 0;
    for (Family family : Bank.PHASE_FREE) {
      FrequencyKernel.widen(blocks.smoothed, level, family.level());
      level = family.level();
      Grid spans = FrequencyKernel.spans(level, 0, cells.bins, taper.correlation);
      for (double sd : family.sds()) {
        blocks.run(sd, spans, true);
      }
    }
    int at = PAD + Blend.CROSS * width;
    segments.blend.takeOver(
        blocks.blend,
        (t, values) -> KERNELS.rotate(values, at, values, at, phases.data, phases.at(t), 1, width));
  }

  /** Each cell's phase as its neighbours tell it. Its own segment would line noise up too. */
  private Grid localPhases() {
    Grid cross = segments.smoothed.reusedFor(2);
    Grid phases = segments.work.reusedFor(2);
    for (int t = 0; t < cells.rows; t++) {
      System.arraycopy(
          segments.cells.data, cells.at(t, CROSS), cross.data, cross.at(t), cross.rowLength);
    }
    FrequencyKernel.widen(cross, 0, PHASE_LEVEL);
    double[] others = Kernels.padded(cross.rowLength);
    new TimeKernel(PHASE_SD)
        .visitLeavingOut(
            cross,
            phases,
            others,
            t -> KERNELS.direction(phases.data, phases.at(t), others, cells.width));
    return phases;
  }
}
