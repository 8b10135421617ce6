package io.github.cohtrack.internal.filter;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.Engine;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.FirKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Convolves real records with conjugate-symmetric taps, one block of a record in each FFT lane. */
final class BlockConvolution {
  private static final FirKernels KERNELS = Kernels.of(FirKernels.class);
  private static final int LEAST_LENGTH = 256;

  /** Longer blocks are not batched, because a batch's buffers would be larger than the record. */
  private static final int LONGEST_BATCHED = 1 << 16;

  /** Rows of a batch that are transposed while they sit in the first-level cache. */
  private static final int TILE = 128;

  private record Block(int record, int from, int count) {}

  private final List<double[]> records;
  private final Engine engine;
  private final int reach;
  private final FftPlan plan;
  private final double[] gains;
  private final List<Block> blocks = new ArrayList<>();
  private final List<ComplexRow> filtered = new ArrayList<>();

  BlockConvolution(ComplexRow taps, List<double[]> records, Engine engine) {
    this.records = records;
    this.engine = engine;
    reach = taps.re().length - 1;
    int longest = records.stream().mapToInt(samples -> samples.length).max().orElse(1);
    long wanted = Math.min(Math.max(LEAST_LENGTH, 6L * reach), longest + 2L * reach);
    int length = (int) Long.highestOneBit(2 * wanted - 1);
    int hop = length - 2 * reach;
    for (int r = 0; r < records.size(); r++) {
      int samples = records.get(r).length;
      filtered.add(new ComplexRow(new double[samples], new double[samples]));
      for (long from = 0; from < samples; from += hop) {
        blocks.add(new Block(r, (int) from, (int) Math.min(hop, samples - from)));
      }
    }
    boolean batched = 2 * blocks.size() >= Kernels.LANES && length <= LONGEST_BATCHED;
    plan = engine.fft().plan(length, batched ? Kernels.LANES : 1);
    gains = gains(taps, engine.fft().plan(length, 1));
  }

  /** The frequency response, which is real, with the inverse transform's 1 / length. */
  private static double[] gains(ComplexRow taps, FftPlan single) {
    int length = single.length();
    double[] data = new double[2 * length];
    for (int lag = 0; lag < taps.re().length; lag++) {
      data[2 * lag] = lag == 0 ? taps.re()[0] : 2 * taps.re()[lag];
      data[2 * lag + 1] = 2 * taps.im()[lag];
    }
    single.forward(data, 0, new double[single.scratchLength()]);
    double[] gains = new double[length];
    for (int k = 0; k < length; k++) {
      gains[k] = data[2 * k] / length;
    }
    return gains;
  }

  List<ComplexRow> run() {
    Parallel.run(engine, (blocks.size() - 1) / plan.batch() + 1, Worker::new);
    return filtered;
  }

  private final class Worker implements IntConsumer {
    private final int batch = plan.batch();
    private final int stride = 2 * batch;
    private final double[] data = Kernels.padded(stride * plan.length());
    private final double[] scratch = new double[plan.scratchLength()];
    private final double[] tile = new double[TILE];

    @Override
    public void accept(int task) {
      List<Block> mine = blocks.subList(task * batch, Math.min(blocks.size(), (task + 1) * batch));
      for (int row = 0; row < plan.length(); row += TILE) {
        for (int lane = 0; lane < batch; lane++) {
          load(mine.get(Math.min(lane, mine.size() - 1)), row, lane);
        }
      }
      plan.forward(data, PAD, scratch);
      KERNELS.scaleRows(data, PAD, stride, gains);
      plan.inverse(data, PAD, scratch);
      for (int done = 0; done < plan.length() - 2 * reach; done += TILE) {
        for (int lane = 0; lane < mine.size(); lane++) {
          store(mine.get(lane), done, lane);
        }
      }
    }

    private void load(Block block, int row, int lane) {
      int count = Math.min(TILE, plan.length() - row);
      Gaps.copyMirrored(records.get(block.record), (long) block.from - reach + row, tile, count);
      for (int i = 0, at = PAD + row * stride + lane; i < count; i++, at += stride) {
        data[at] = tile[i];
        data[at + batch] = 0;
      }
    }

    private void store(Block block, int done, int lane) {
      double[] re = filtered.get(block.record).re();
      double[] im = filtered.get(block.record).im();
      int end = block.from + Math.min(done + TILE, block.count);
      int at = PAD + (reach + done) * stride + lane;
      for (int n = block.from + done; n < end; n++, at += stride) {
        re[n] = data[at];
        im[n] = data[at + batch];
      }
    }
  }
}
