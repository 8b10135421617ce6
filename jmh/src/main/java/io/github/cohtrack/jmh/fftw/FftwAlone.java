package io.github.cohtrack.jmh.fftw;

import io.github.cohtrack.fftw.internal.BarePlan;
import io.github.cohtrack.fftw.internal.FftwLibrary;
import io.github.cohtrack.fftw.internal.FftwProperties;
import io.github.cohtrack.fftw.internal.Layout;
import io.github.cohtrack.fftw.internal.Loader;
import io.github.cohtrack.internal.Checks;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The baseline "FFTW alone": forward transforms on aligned buffers, by the plan and in the layout
 * that suit FFTW best, with no copying. It is not thread-safe.
 *
 * <p>A large batch goes through one small buffer again and again, as in a C program that works
 * block by block, so FFTW waits for memory no more than it must.
 */
public final class FftwAlone implements AutoCloseable {
  private static final int MOST_TRANSFORMS_AT_ONCE = 8;
  private static final int MOST_POINTS_AT_ONCE = 1 << 15;

  private final BarePlan block;
  private final int repeats;

  /** The transforms that fill no whole block, if there are any. */
  private final @Nullable BarePlan rest;

  private boolean closed;

  private FftwAlone(int length, int batch) {
    FftwLibrary library = Loader.load(new FftwProperties(System.getProperties()).library());
    int atOnce =
        Math.min(
            Math.min(batch, MOST_TRANSFORMS_AT_ONCE), Math.max(1, MOST_POINTS_AT_ONCE / length));
    int left = batch % atOnce;
    block = checkedPlan(library, length, atOnce);
    repeats = batch / atOnce;
    rest = left == 0 ? null : checkedPlan(library, length, left);
  }

  /**
   * Plans {@code batch} complex transforms of {@code length} points and checks their answer. The
   * first call on a machine can take minutes; see {@link PlanSearch} and {@link RecipeCache}.
   */
  public static FftwAlone complex(int length, int batch) {
    Checks.atLeast("The length", length, 1);
    Checks.atLeast("The batch", batch, 1);
    return new FftwAlone(length, batch);
  }

  /** Does all the transforms once. */
  public void execute() {
    if (closed) {
      throw new IllegalStateException("This baseline is closed.");
    }
    for (int i = 0; i < repeats; i++) {
      block.execute();
    }
    if (rest != null) {
      rest.execute();
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      block.close();
      if (rest != null) {
        rest.close();
      }
    }
  }

  private static BarePlan checkedPlan(FftwLibrary library, int length, int batch) {
    Recipe recipe = RecipeCache.fastest(library, length, batch);
    Layout layout = recipe.layout();
    BarePlan plan = recipe.plan(library);
    double[] input = new SplittableRandom(1).doubles(layout.size(), -1, 1).toArray();
    plan.write(input);
    plan.execute();
    double[] output = plan.read();
    for (int t = 0; t < batch; t++) {
      for (int bin : new int[] {0, length / 3, length - 1}) {
        checkBin(input, output, layout, t, bin);
      }
    }
    // A plan may overwrite its input. Zeros stay finite however often they are transformed.
    plan.write(new double[layout.size()]);
    return plan;
  }

  /** Compares one bin of transform {@code t} with the defining sum. */
  private static void checkBin(double[] input, double[] output, Layout layout, int t, int bin) {
    int length = layout.length();
    int im = layout.imaginaryOffset();
    double real = 0;
    double imaginary = 0;
    for (int n = 0; n < length; n++) {
      double angle = -2 * Math.PI * (double) ((long) bin * n % length) / length;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      int at = layout.index(t, n);
      real += input[at] * cos - input[at + im] * sin;
      imaginary += input[at] * sin + input[at + im] * cos;
    }
    int at = layout.index(t, bin);
    double error = Math.hypot(output[at] - real, output[at + im] - imaginary);
    if (Double.isNaN(error) || error > 1e-10 * Math.sqrt(length)) {
      throw new IllegalStateException(
          Checks.format("FFTW's bin %d of %d is wrong by %s.", bin, length, error));
    }
  }
}
