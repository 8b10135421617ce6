package io.github.cohtrack.internal.wavelet;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

import io.github.cohtrack.internal.Checks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;

/**
 * The sizes of one group's overlap-save block.
 *
 * <p>The block's outputs come from {@code phases} inverse FFTs of {@code points} each: phase p
 * gives outputs p, p + phases and so on. So the FFTs stay in cache however long the block is.
 *
 * @param length samples in the block
 * @param hop the outputs that are clear of the block's wrap-around
 * @param firstBin the lowest bin of the block's spectrum that any row responds to
 * @param bins how many bins from there on
 * @param reducedPoints the coarse grid on which products of coefficients are formed before they are
 *     interpolated, or 0 where they are formed at the outputs themselves
 * @param cost a model of the time for one block, in about cycles
 */
public record BlockShape(
    int length,
    int hop,
    int points,
    int phases,
    int firstBin,
    int bins,
    int reducedPoints,
    double cost) {

  /** The lengths at which every FFT back end is fast, ascending. */
  private static final int[] FAST_LENGTHS =
      IntStream.of(1, 3, 5, 9, 15)
          .flatMap(odd -> IntStream.rangeClosed(0, 26).map(twos -> odd << twos))
          .sorted()
          .toArray();

  private static final int LONGEST_BLOCK = 1 << 30;

  /** Longer FFTs leave the inner caches, and shorter ones spend more on folding than they save. */
  private static final int CACHED_POINTS = 512;

  private static final double CACHED_TABLE_BYTES = 400_000;

  /** The shape that costs least for each output of an endless record. */
  static BlockShape forEndlessRecord(RowGroup group, int step, int orders) {
    return cheapest(group, step, orders, shape -> shape.cost / shape.hop);
  }

  /** The shape that costs least for this many outputs. */
  static BlockShape forOutputs(RowGroup group, int step, int orders, int outputs) {
    return cheapest(
        group, step, orders, shape -> shape.cost * Math.ceil((double) outputs / shape.hop));
  }

  private static BlockShape cheapest(
      RowGroup group, int step, int orders, ToDoubleFunction<BlockShape> cost) {
    long overlap = 2L * group.reach();
    long unit = ArithmeticUtils.lcm((long) step, 2L * LANES);
    // One wavelet has a single table, which leaves room in cache for a longer block.
    long longest = Math.min(LONGEST_BLOCK, 8 * overlap + (orders == 1 ? 4096 : 1024));
    List<BlockShape> shapes = new ArrayList<>();
    for (int multiple : FAST_LENGTHS) {
      if (multiple > overlap / unit && multiple <= longest / unit) {
        long stepped = unit * multiple;
        int hop = (int) ((stepped - overlap - 1) / step + 1);
        shapes.add(of(group, orders, (int) stepped, hop, (int) (stepped / step)));
      }
      // A block with a single output need not be a whole number of steps long.
      long single = 2L * LANES * multiple;
      if (single > overlap && single <= Math.min(longest, 2 * overlap + 2L * LANES)) {
        shapes.add(of(group, orders, (int) single, 1, 1));
      }
    }
    return shapes.stream()
        .min(Comparator.comparingDouble(cost))
        .orElseThrow(
            () ->
                Checks.invalid(
                    "The longest wavelet spans %d samples, more than a block can hold. Raise the"
                        + " lowest frequency, or resample the signal to a lower rate.",
                    overlap));
  }

  private static BlockShape of(RowGroup group, int orders, int length, int hop, int outputs) {
    int firstBin = Math.max(1, (int) Math.ceil(group.lowEdge() * length));
    int bins = Math.max(1, Math.min(length / 2, (int) (group.highEdge() * length) + 1) - firstBin);
    int points = fastDivisor(outputs, Math.max(CACHED_POINTS, 3 * bins / 2));
    int phases = outputs / points;
    double tableBytes = (double) bins * orders * LANES * Double.BYTES;
    double foldCost = bins * (tableBytes > CACHED_TABLE_BYTES ? 3.0 : 2.0);
    double forward = fftCost(length / (2 * LANES)) + 0.3 * length + 12.0 * bins;
    int channels = orders > 1 ? 2 : 1;
    double direct = phases * channels * orders * (foldCost + fftCost(points) + 2.0 * points);

    // Products of coefficients span twice the band, whatever its place.
    int reducedPoints = fastLengthFrom(2 * bins - 1);
    double reduced =
        channels * (orders + 1) * (foldCost + fftCost(reducedPoints) + 2.0 * reducedPoints)
            + phases * 2 * (6.0 * bins + fftCost(points));
    boolean interpolate = orders > 1 && reduced < direct;
    double cost = channels * forward + (interpolate ? reduced : direct);
    return new BlockShape(
        length, hop, points, phases, firstBin, bins, interpolate ? reducedPoints : 0, cost);
  }

  /** The modelled time of a batch with one transform in each lane, in about cycles. */
  private static double fftCost(int points) {
    int rough = points;
    for (int prime : new int[] {2, 3, 5}) {
      while (rough % prime == 0) {
        rough /= prime;
      }
    }
    double penalty = rough > 1 ? 5 : Integer.bitCount(points) > 1 ? 1.15 : 1;
    return 100 + penalty * points * (1 + 1.5 * Math.log(points) / Math.log(2));
  }

  /** The largest fast length up to {@code limit} that divides {@code number}. */
  private static int fastDivisor(int number, int limit) {
    int divisor = 1;
    for (int i = 0; FAST_LENGTHS[i] <= Math.min(limit, number); i++) {
      divisor = number % FAST_LENGTHS[i] == 0 ? FAST_LENGTHS[i] : divisor;
    }
    return divisor;
  }

  private static int fastLengthFrom(int least) {
    return IntStream.of(FAST_LENGTHS).filter(length -> length >= least).findFirst().orElse(least);
  }
}
