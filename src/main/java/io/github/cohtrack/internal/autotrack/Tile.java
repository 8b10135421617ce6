package io.github.cohtrack.internal.autotrack;

import static io.github.cohtrack.internal.autotrack.Grid.BLOCK;
import static io.github.cohtrack.internal.autotrack.Grid.CROSS;
import static io.github.cohtrack.internal.autotrack.Grid.KERNELS;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.autotrack.Bank.Family;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the whole bank of kernels on one stretch of segments. */
final class Tile {
  /** The most that a tile holds, in doubles for each cell. */
  static final int PLANES = 34;

  /** The kernel that finds the local phase. */
  private static final int PHASE_LEVEL = 3;

  private static final double PHASE_SD = 1.5;

  private final Grid cells;
  private final Taper taper;
  private final Stage segments;
  private final Stage blocks;

  private Tile(Grid cells, double[] present, Taper taper, boolean byBand, Pool pool) {
    this.cells = cells;
    this.taper = taper;
    Referee referee =
        new Referee(Grid.blocksIn(cells.rows), cells.bins, Arrays.stream(present).sum(), byBand);
    segments = new Stage(present, 1, cells.bins, referee, pool);
    blocks = new Stage(Grid.countByBlock(present), BLOCK, cells.bins, referee, pool);
  }

  /**
   * The blend of all kernels. It means nothing where a segment is not present.
   *
   * @param estimate as in {@link Blend#estimate}
   * @param spans as in {@link Blend#spans}
   */
  record Outcome(Grid estimate, Grid spans) {}

  /**
   * @param cells the matrices of single segments, zero where not present; overwritten
   * @param present 1 for each usable segment and 0 for the others
   * @param byBand as for {@link LocalPower} and a {@link Referee}
   */
  static Outcome track(Grid cells, double[] present, Taper taper, boolean byBand, Pool pool) {
    LocalPower.apply(cells, present, byBand, pool);
    Alignment alignment = Alignment.removeDelay(cells, present, taper.correlation[1], pool);
    Tile tile = new Tile(cells, present, taper, byBand, pool);
    tile.runPlain(byBand ? Bank.plainFor(cells.bins) : Bank.PLAIN, alignment);
    tile.runPhaseFree();
    Blend blend = tile.segments.blend;
    Grid estimate = blend.estimate.copyTo(cells.reusedFor(Blend.ESTIMATE));
    for (int t = 0; t < cells.rows; t++) {
      alignment.restore(t, estimate.data, estimate.at(t, Blend.CROSS));
    }
    return new Outcome(estimate, blend.spans);
  }

  private void runPlain(List<Family> families, Alignment alignment) {
    alignment.removeDrift(cells, 0, segments.cells);
    blocks.cells.gather(segments.cells);
    int level = 0;
    for (Family family : families) {
      FrequencyKernel.widen(cells, level, family.level());
      level = family.level();
      if (level == 0) {
        blocks.smoothed.gather(segments.cells);
      } else {
        alignment.removeDrift(cells, family.shift(), segments.smoothed);
        blocks.smoothed.gather(segments.smoothed);
      }
      Grid spans = FrequencyKernel.spans(level, family.shift(), cells.bins, taper.correlation);
      for (double sd : family.sds()) {
        (sd <= BLOCK ? segments : blocks).run(sd, spans, false);
      }
    }
    mergeBlocks(null);
  }

  private void runPhaseFree() {
    segments.cells.copyTo(cells);
    Grid phases = localPhases();
    Grid sums = new Grid(blocks.cells.rows, Grid.MATRIX, cells.bins, segments.cells.data);
    for (int t = 0; t < cells.rows; t++) {
      int cross = cells.at(t, CROSS);
      KERNELS.rotate(
          cells.data, cross, cells.data, cross, phases.data, phases.at(t), -1, cells.width);
      sums.gather(t, cells.data, cells.at(t));
    }
    blocks.cells.copyFrom(sums);
    int level = 0;
    for (Family family : Bank.PHASE_FREE) {
      FrequencyKernel.widen(sums, level, family.level());
      level = family.level();
      blocks.smoothed.copyFrom(sums);
      Grid spans = FrequencyKernel.spans(level, 0, cells.bins, taper.correlation);
      for (double sd : family.sds()) {
        blocks.run(sd, spans, true);
      }
    }
    mergeBlocks(phases);
  }

  /** Moves the blend of blocks into that of segments, with any phases that it lacks put back. */
  private void mergeBlocks(@Nullable Grid phases) {
    Grid coarse = blocks.blend.estimate.copyTo(blocks.estimates.reusedAsGrid(Blend.ESTIMATE));
    double[] row = Kernels.padded(coarse.rowLength);
    int cross = PAD + Blend.CROSS * cells.width;
    for (int t = 0; t < cells.rows; t++) {
      coarse.interpolate(t, row, PAD);
      if (phases != null) {
        KERNELS.rotate(row, cross, row, cross, phases.data, phases.at(t), 1, cells.width);
      }
      segments.estimates.setRow(t, row, PAD);
    }
    segments.blend.add(segments.estimates, blocks.blend.spans, blocks.blend.logWeights());
    blocks.blend.restart();
  }

  /** Each cell's phase as its neighbours tell it. Its own segment would line noise up too. */
  private Grid localPhases() {
    Grid cross = segments.estimates.reusedAsGrid(2);
    Grid phases = segments.smoothed.reusedAsGrid(2);
    for (int t = 0; t < cells.rows; t++) {
      System.arraycopy(cells.data, cells.at(t, CROSS), cross.data, cross.at(t), cross.rowLength);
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
