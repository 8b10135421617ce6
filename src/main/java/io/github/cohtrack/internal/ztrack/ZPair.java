package io.github.cohtrack.internal.ztrack;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

import io.github.cohtrack.Engine;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.chance.ChanceLevels;
import io.github.cohtrack.internal.chance.Shifts;
import io.github.cohtrack.internal.segment.SegmentSource;
import io.github.cohtrack.internal.segment.SegmentTransform;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.segment.SpectraBlock;
import io.github.cohtrack.internal.segment.TaperedSpectra;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The z-tracker on two channels whose spectra are stored. For chance levels it runs again with the
 * second channel's segments shifted. Thread-safe.
 */
public final class ZPair {
  private static final int LEAST_SHIFTS = 8;

  /** A short record gets more shifts, until they hold this many segments between them. */
  private static final int SEGMENTS_FOR_CHANCE = 6000;

  private final ZModel model;
  private final Segments segments;
  private final TaperedSpectra x;
  private final TaperedSpectra y;

  ZPair(ZModel model, Segments segments, TaperedSpectra x, TaperedSpectra y) {
    this.model = model;
    this.segments = segments;
    this.x = x;
    this.y = y;
  }

  /** Transforms both channels. */
  public static ZPair of(ZModel model, Segments segments, SegmentSource x, SegmentSource y) {
    TaperedSpectra.checkedSize(segments, model.settings().tapers);
    SegmentTransform transform = model.newTransform(FftBackend.standard());
    return new ZPair(
        model,
        segments,
        TaperedSpectra.of(x, segments, transform),
        TaperedSpectra.of(y, segments, transform));
  }

  /** Tracks the pair without a shift. Only the frequencies in {@code mapped} hold coherence. */
  ZRun track(SingleSegmentZ worker, Band mapped, Engine serial) {
    return track(worker, y::block, mapped, serial);
  }

  /**
   * Returns, for each frequency, the coherence that 5% of the cells of the shifted pairs exceed.
   */
  public double[] chance(ZRun run, Engine engine) {
    int bins = segments.innerBins();
    int[] usable = usableIn(run);
    int[] shifts = shiftsOf(usable);
    ChanceLevels levels = new ChanceLevels(bins, (long) shifts.length * usable.length);
    forEachShift(usable, shifts, new Band(0, bins), engine, levels::add);
    return levels.levels();
  }

  /**
   * Returns the level that the mean over a band exceeds at 5% of the times of the shifted pairs.
   */
  public double chanceOfMean(ZRun run, Band band, Engine engine) {
    int[] usable = usableIn(run);
    int[] shifts = shiftsOf(usable);
    ChanceLevels level = new ChanceLevels(1, (long) shifts.length * usable.length);
    forEachShift(
        usable, shifts, band, engine, map -> level.add(band.means(map, segments.innerBins())));
    return level.levels()[0];
  }

  private static int[] usableIn(ZRun run) {
    double[] gain = run.gain();
    return IntStream.range(0, gain.length).filter(l -> !Double.isNaN(gain[l])).toArray();
  }

  private static int[] shiftsOf(int[] usable) {
    return Shifts.of(
        usable.length, Math.max(LEAST_SHIFTS, SEGMENTS_FOR_CHANCE / Math.max(1, usable.length)));
  }

  /** The usable segments of y move among themselves, so every shift has the record's own gaps. */
  private void forEachShift(
      int[] usable, int[] shifts, Band mapped, Engine engine, Consumer<double[]> maps) {
    Parallel.run(
        engine,
        shifts.length,
        () -> {
          SingleSegmentZ worker = new SingleSegmentZ(model, segments, FftBackend.standard());
          Engine serial = Parallel.serial(engine);
          int[] origins = IntStream.range(0, segments.count()).toArray();
          IntFunction<SpectraBlock> shifted =
              block -> {
                for (int lane = 0; lane < x.sizeOf(block); lane++) {
                  y.copy(origins[block * LANES + lane], worker.ySpectra, lane);
                }
                return worker.ySpectra;
              };
          return task -> {
            for (int i = 0; i < usable.length; i++) {
              origins[usable[i]] = usable[(i + shifts[task]) % usable.length];
            }
            maps.accept(track(worker, shifted, mapped, serial).coherence());
          };
        });
  }

  /** A block's z goes straight into the filter, and so never leaves the cache. */
  private ZRun track(
      SingleSegmentZ worker, IntFunction<SpectraBlock> yBlocks, Band mapped, Engine serial) {
    int bins = segments.innerBins();
    Consumer<ZFilter> forwardPass =
        filter -> {
          for (int block = 0; block < x.blockCount(); block++) {
            int count = x.sizeOf(block);
            worker.fromSpectra(x.block(block), yBlocks.apply(block), count, worker.blockZ, 0);
            for (int row = 0; row < count; row++) {
              filter.step(worker.blockZ, row * bins, block * LANES + row);
            }
          }
        };
    return ZRun.ofForwardPass(model, segments, forwardPass, this::wholeZ, mapped, serial);
  }

  /**
   * Returns the unshifted pair's single-segment z, with an array for each task of a {@link ZRun}.
   */
  private double[][] wholeZ() {
    SingleSegmentZ worker = new SingleSegmentZ(model, segments, FftBackend.standard());
    int bins = segments.innerBins();
    double[][] z = new double[segments.tasks()][];
    for (int task = 0; task < z.length; task++) {
      int first = segments.firstOfTask(task);
      int count = segments.firstOfTask(task + 1) - first;
      z[task] = new double[count * bins];
      for (int row = 0; row < count; row += LANES) {
        int block = (first + row) / LANES;
        worker.fromSpectra(x.block(block), y.block(block), x.sizeOf(block), z[task], row * bins);
      }
    }
    return z;
  }
}
