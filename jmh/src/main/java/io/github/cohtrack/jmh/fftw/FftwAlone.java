package io.github.cohtrack.jmh.fftw;

import io.github.cohtrack.fftw.FftwSettings.Effort;
import io.github.cohtrack.fftw.internal.FftwLibrary;
import io.github.cohtrack.fftw.internal.FftwProperties;
import io.github.cohtrack.fftw.internal.Loader;
import io.github.cohtrack.fftw.internal.NativePlan;
import io.github.cohtrack.internal.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The baseline "FFTW alone": forward transforms by measured plans, out of place on FFTW's own
 * aligned buffers, with no copying. The input stays as it is, so every execution does the same
 * work. It is not thread-safe.
 *
 * <p>A large batch goes through one small buffer again and again, as in a C program that works
 * block by block, so FFTW waits for memory no more than it must.
 */
public final class FftwAlone implements AutoCloseable {
  private static final int MOST_TRANSFORMS_AT_ONCE = 8;
  private static final int MOST_POINTS_AT_ONCE = 1 << 15;

  private record Block(NativePlan plan, NativePlan.Buffers buffers, int repeats) {}

  private final List<Block> blocks = new ArrayList<>();

  private FftwAlone() {}

  /**
   * Plans {@code batch} complex transforms of {@code length} points and checks their answer. The
   * first call on a machine can take many seconds; see {@link WisdomCache}.
   */
  public static FftwAlone complex(int length, int batch) {
    Checks.atLeast("The length", length, 1);
    Checks.atLeast("The batch", batch, 1);
    FftwLibrary library = Loader.load(new FftwProperties(System.getProperties()).library());
    WisdomCache wisdom = WisdomCache.load(library);
    int atOnce =
        Math.min(
            Math.min(batch, MOST_TRANSFORMS_AT_ONCE), Math.max(1, MOST_POINTS_AT_ONCE / length));
    FftwAlone alone = new FftwAlone();
    alone.add(library, length, atOnce, batch / atOnce);
    if (batch % atOnce != 0) {
      alone.add(library, length, batch % atOnce, 1);
    }
    wisdom.save();
    return alone;
  }

  /** Does all the transforms once. */
  public void execute() {
    if (blocks.isEmpty()) {
      throw new IllegalStateException("This baseline is closed.");
    }
    for (int b = 0; b < blocks.size(); b++) {
      Block block = blocks.get(b);
      for (int i = 0; i < block.repeats(); i++) {
        block.buffers().execute();
      }
    }
  }

  @Override
  public void close() {
    for (Block block : blocks) {
      block.buffers().close();
      block.plan().close();
    }
    blocks.clear();
  }

  private void add(FftwLibrary library, int length, int batch, int repeats) {
    NativePlan plan = library.plan(length, batch, Effort.MEASURE, Double.POSITIVE_INFINITY);
    NativePlan.Buffers buffers = plan.allocate();
    blocks.add(new Block(plan, buffers, repeats));

    double[] input = new SplittableRandom(1).doubles(2L * length * batch, -1, 1).toArray();
    double[] output = new double[input.length];
    buffers.write(input, 0, false);
    // It runs twice, to show that the first execution leaves the input alone.
    buffers.execute();
    buffers.execute();
    buffers.read(output, 0, false);
    for (int t = 0; t < batch; t++) {
      for (int bin : new int[] {0, length / 3, length - 1}) {
        checkBin(input, output, batch, t, bin);
      }
    }
  }

  /** Compares one bin of transform {@code t} with the defining sum. */
  private static void checkBin(double[] input, double[] output, int batch, int t, int bin) {
    int length = input.length / (2 * batch);
    double real = 0;
    double imaginary = 0;
    for (int n = 0; n < length; n++) {
      double angle = -2 * Math.PI * (double) ((long) bin * n % length) / length;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      int at = 2 * n * batch + t;
      real += input[at] * cos - input[at + batch] * sin;
      imaginary += input[at] * sin + input[at + batch] * cos;
    }
    int at = 2 * bin * batch + t;
    double error = Math.hypot(output[at] - real, output[at + batch] - imaginary);
    if (Double.isNaN(error) || error > 1e-10 * Math.sqrt(length)) {
      throw new IllegalStateException(
          Checks.format("FFTW's bin %d of %d is wrong by %s.", bin, length, error));
    }
  }
}
