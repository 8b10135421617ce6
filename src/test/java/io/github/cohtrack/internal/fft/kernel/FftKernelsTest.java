package io.github.cohtrack.internal.fft.kernel;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.cohtrack.internal.fft.kernel.generated.WorkArea;
import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import org.junit.jupiter.api.Test;

/** Each lane of a vector call must be what the scalar twin makes of that lane alone. */
@ChecksTwinsOf(FftKernels.class)
class FftKernelsTest {
  private static final double TOLERANCE = 1e-13;
  private static final int[] COUNTS = {1, 2, 7, 10};
  private static final int AT = 3;

  private final FftKernels vector = Twins.vector(FftKernels.class);
  private final FftKernels scalar = new SingleFftKernels();
  private final int width = vector.width();

  // An odd batch, with the parts exchanged as for an inverse.
  private final int batch = width + 3;
  private final int step = 2 * batch;
  private final int im = 1;
  private final int re = im + batch;

  @Test
  void firstPassesAgree() {
    for (int radix : new int[] {2, 3, 4, 5, 8, 10, 16}) {
      for (int count : COUNTS) {
        double[] data = strided(radix * count);
        double[] work = new double[AT + radix * WorkArea.FIRST_PITCH * width];
        vector.first(radix, data, re, im, step, count, work, AT);
        for (int t = 0; t < width; t++) {
          double[] expected = new double[radix * WorkArea.FIRST_PITCH];
          scalar.first(radix, data, re + t, im + t, step, count, expected, 0);
          assertArrayEquals(expected, lane(work, t), TOLERANCE, "radix " + radix);
        }
      }
    }
  }

  @Test
  void joiningPassesAgree() {
    for (int radix : new int[] {2, 3, 4, 5, 8, 10}) {
      for (int count : COUNTS) {
        int pitch = 2 * radix + 1;
        double[] work = Noise.white(AT + count * pitch * width, radix);
        double[] twiddles = Noise.white(2 * (radix - 1) * count, count);
        double[] actual = strided(radix * count);
        double[] expected = actual.clone();
        vector.join(radix, work, AT, pitch * width, count, twiddles, actual, re, im, step);
        for (int t = 0; t < width; t++) {
          scalar.join(
              radix, lane(work, t), 0, pitch, count, twiddles, expected, re + t, im + t, step);
        }
        assertArrayEquals(expected, actual, TOLERANCE, "radix " + radix);
      }
    }
  }

  @Test
  void productsAgree() {
    for (int count : COUNTS) {
      double[] factors = Noise.white(2 * count, 1);
      double[] data = strided(count);
      double[] actual = Noise.white(AT + 2 * width * count, 2);
      double[] expected = actual.clone();
      vector.multiply(data, re, im, step, factors, actual, AT, AT + width, 2 * width);
      for (int t = 0; t < width; t++) {
        scalar.multiply(
            data, re + t, im + t, step, factors, expected, AT + t, AT + width + t, 2 * width);
      }
      assertArrayEquals(expected, actual, TOLERANCE);
    }
  }

  @Test
  void productsWithATableAgree() {
    for (int count : COUNTS) {
      double[] factors = Noise.white(2 * count, 1);
      double[] table = Noise.white(count * step, 2);
      double[] actual = strided(count);
      double[] expected = actual.clone();
      vector.multiplyWithTable(actual, re, im, step, factors, table, 0, batch);
      for (int t = 0; t < width; t++) {
        scalar.multiplyWithTable(expected, re + t, im + t, step, factors, table, t, batch + t);
      }
      assertArrayEquals(expected, actual, TOLERANCE);
    }
  }

  @Test
  void bothRefuseAnUnknownRadix() {
    double[] data = strided(16);
    for (FftKernels kernels : new FftKernels[] {vector, scalar}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> kernels.first(7, data, re, im, step, 1, data, 0));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> kernels.join(16, data, 0, 0, 1, data, data, re, im, step));
    }
  }

  private double[] strided(int points) {
    return Noise.white(im + points * step, points);
  }

  private double[] lane(double[] work, int t) {
    double[] lane = new double[(work.length - AT) / width];
    for (int i = 0; i < lane.length; i++) {
      lane[i] = work[AT + i * width + t];
    }
    return lane;
  }
}
