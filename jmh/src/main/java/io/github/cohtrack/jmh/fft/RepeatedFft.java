package io.github.cohtrack.jmh.fft;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** A batch that is transformed in place again and again. Its answer is checked once. */
final class RepeatedFft implements Runnable {
  // Each run multiplies the values by about the square root of the length, 2^10 at most.
  // Starting with tiny values and refilling now and then keeps them finite and normal, at a cost
  // too small to see.
  private static final double SCALE = 0x1p-700;
  private static final int RUNS_PER_FILL = 128;

  private final double[] input;
  private final double[] data;
  private final Consumer<double[]> transform;
  private int runs;

  /**
   * Checks the first and the last transform.
   *
   * @param index given t and i, the place of value i of transform t, where real and imaginary parts
   *     count in turn
   */
  private RepeatedFft(
      int length, int batch, IntBinaryOperator index, Consumer<double[]> transform) {
    this.transform = transform;
    input =
        new SplittableRandom(1).doubles(Kernels.PAD + 2L * length * batch, -SCALE, SCALE).toArray();
    data = input.clone();
    transform.accept(data);
    for (int t : new int[] {0, batch - 1}) {
      checkBin(length, length / 3, i -> Kernels.PAD + index.applyAsInt(t, i));
    }
  }

  /** Returns a batch that runs through a back end's public plan. */
  static RepeatedFft of(String backend, int length, int batch) {
    FftPlan plan = FftBackend.named(backend).plan(length, batch);
    double[] scratch = new double[plan.scratchLength()];
    return new RepeatedFft(
        length, batch, (t, i) -> i * batch + t, data -> plan.forward(data, Kernels.PAD, scratch));
  }

  /**
   * Returns a batch for JTransforms at its best on one thread: called directly, in its own layout,
   * with no copying.
   */
  static RepeatedFft jtransformsAlone(int length, int batch) {
    ConcurrencyUtils.setNumberOfThreads(1);
    DoubleFFT_1D fft = new DoubleFFT_1D(length);
    return new RepeatedFft(
        length,
        batch,
        (t, i) -> 2 * length * t + i,
        data -> {
          for (int t = 0; t < batch; t++) {
            fft.complexForward(data, Kernels.PAD + 2 * length * t);
          }
        });
  }

  @Override
  public void run() {
    if (++runs == RUNS_PER_FILL) {
      runs = 0;
      System.arraycopy(input, 0, data, 0, data.length);
    }
    transform.accept(data);
  }

  private void checkBin(int length, int bin, IntUnaryOperator index) {
    double re = -data[index.applyAsInt(2 * bin)];
    double im = -data[index.applyAsInt(2 * bin + 1)];
    for (int n = 0; n < length; n++) {
      double angle = -2 * Math.PI * (double) ((long) bin * n % length) / length;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      re += input[index.applyAsInt(2 * n)] * cos - input[index.applyAsInt(2 * n + 1)] * sin;
      im += input[index.applyAsInt(2 * n)] * sin + input[index.applyAsInt(2 * n + 1)] * cos;
    }
    if (!(Math.hypot(re, im) < 1e-10 * Math.sqrt(length) * SCALE)) {
      throw new IllegalStateException("Bin " + bin + " of " + length + " is not the plain DFT's.");
    }
  }
}
