package io.github.cohtrack.internal.filter;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.Engine;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.simd.FirKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Filters real samples with real taps by overlap-save. Each lane of an FFT batch carries two
 * blocks, one as its real part and one as its imaginary part.
 */
public final class RealConvolution {
  private static final FirKernels KERNELS = Kernels.of(FirKernels.class);
  private static final int BLOCKS = 2 * LANES;
  private static final int LEAST_LENGTH = 256;

  /** Rows of a batch that are transposed while they sit in the first-level cache. */
  private static final int TILE = 128;

  /** Supplies the samples of a piece, and those within the filter's reach on each side of it. */
  public interface Source {
    /** Writes {@code count} samples, from index {@code first} on, at {@code out[at]}. */
    void read(int first, int count, double[] out, int at);
  }

  /** The indices from {@code from} up to {@code to}, and where their samples come from. */
  public record Piece(int from, int to, Source source) {}

  private final int reach;
  private final int length;
  private final Engine engine;

  /**
   * Prepares for filters whose taps lie within {@code reach} samples on each side, and for pieces
   * of up to {@code longest} samples.
   */
  public RealConvolution(int reach, int longest, Engine engine) {
    this.reach = reach;
    this.engine = engine;
    // A filter that is long for the record gets shorter blocks, so that they still fill the lanes.
    long hop = Math.max(reach, Math.min(3L * reach, longest / BLOCKS));
    length = (int) Long.highestOneBit(2 * Math.max(LEAST_LENGTH, hop + 2L * reach) - 1);
    Checks.allocatable("The filter", (long) BLOCKS * length, 2, "Use a shorter segment.");
  }

  /** The number of frequencies in a response. */
  public int points() {
    return length;
  }

  /** The complex response of taps of which the one at {@code origin} has lag 0. */
  public double[] responseOf(double[] taps, int origin) {
    double[] response = new double[2 * length];
    for (int i = 0; i < taps.length; i++) {
      response[2 * Math.floorMod(i - origin, length)] = taps[i] / length;
    }
    FftPlan plan = engine.fft().plan(length, 1);
    plan.forward(response, 0, new double[plan.scratchLength()]);
    return response;
  }

  /** Multiplies a response from {@link #responseOf} by another filter's complex gains, in place. */
  public static void cascade(double[] response, double[] other) {
    for (int k = 0; k < response.length; k += 2) {
      double re = response[k] * other[k] - response[k + 1] * other[k + 1];
      response[k + 1] = response[k] * other[k + 1] + response[k + 1] * other[k];
      response[k] = re;
    }
  }

  /** Writes each piece's filtered samples at its own indices of {@code out}. */
  public void apply(double[] response, List<Piece> pieces, double[] out) {
    int hop = length - 2 * reach;
    List<Piece> blocks = new ArrayList<>();
    for (Piece piece : pieces) {
      for (long from = piece.from; from < piece.to; from += hop) {
        blocks.add(new Piece((int) from, (int) Math.min(piece.to, from + hop), piece.source));
      }
    }
    FftPlan plan = engine.fft().plan(length, LANES);
    Parallel.run(
        engine,
        (blocks.size() + BLOCKS - 1) / BLOCKS,
        () -> {
          double[] batch = Kernels.padded(BLOCKS * length);
          double[] scratch = new double[plan.scratchLength()];
          double[] tile = new double[2 * TILE];
          return task -> {
            List<Piece> own =
                blocks.subList(task * BLOCKS, Math.min(blocks.size(), (task + 1) * BLOCKS));
            load(own, tile, batch);
            plan.forward(batch, PAD, scratch);
            KERNELS.multiplyPoints(batch, response);
            plan.inverse(batch, PAD, scratch);
            store(own, batch, out);
          };
        });
  }

  /** Loads two blocks at a time, which halves the passes over the batch's rows. */
  private void load(List<Piece> blocks, double[] tile, double[] batch) {
    for (int row = 0; row < length; row += TILE) {
      for (int place = 0; place < BLOCKS; place += 2) {
        read(blocks, place, row, tile, 0);
        read(blocks, place + 1, row, tile, TILE);
        int at = PAD + row * BLOCKS + place;
        for (int i = 0; i < TILE; i++) {
          batch[at + i * BLOCKS] = tile[i];
          batch[at + i * BLOCKS + 1] = tile[TILE + i];
        }
      }
    }
  }

  private void read(List<Piece> blocks, int place, int row, double[] tile, int at) {
    int count = 0;
    if (place < blocks.size()) {
      Piece block = blocks.get(place);
      count = Math.max(0, Math.min(TILE, block.to - block.from + 2 * reach - row));
      if (count > 0) {
        block.source.read(block.from - reach + row, count, tile, at);
      }
    }
    Arrays.fill(tile, at + count, at + TILE, 0);
  }

  private void store(List<Piece> blocks, double[] batch, double[] out) {
    for (int row = 0; row < length - 2 * reach; row += TILE) {
      for (int place = 0; place < blocks.size(); place++) {
        Piece block = blocks.get(place);
        int count = Math.min(TILE, block.to - block.from - row);
        int at = PAD + (reach + row) * BLOCKS + place;
        int to = block.from + row;
        for (int i = 0; i < count; i++) {
          out[to + i] = batch[at + i * BLOCKS];
        }
      }
    }
  }
}
