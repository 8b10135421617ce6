package io.github.cohtrack.internal.simd;

import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

final class VectorFirKernels implements FirKernels {

  @Override
  public double dot(double[] taps, double[] samples, int from, double level) {
    int whole = taps.length - taps.length % WIDTH;
    // With two sums, no multiply-add waits for the one before.
    DoubleVector even = DoubleVector.zero(DOUBLES);
    DoubleVector odd = even;
    for (int k = 0; k < whole - WIDTH; k += 2 * WIDTH) {
      even =
          fromArray(DOUBLES, taps, k).fma(fromArray(DOUBLES, samples, from + k).sub(level), even);
      odd =
          fromArray(DOUBLES, taps, k + WIDTH)
              .fma(fromArray(DOUBLES, samples, from + k + WIDTH).sub(level), odd);
    }
    for (int k = whole - whole % (2 * WIDTH); k < whole; k += WIDTH) {
      even =
          fromArray(DOUBLES, taps, k).fma(fromArray(DOUBLES, samples, from + k).sub(level), even);
    }
    DoubleVector sums = even.add(odd);
    // reduceLanes may add in another order once compiled, so results would not repeat.
    double sum = sums.lane(0) + sums.lane(1);
    if (WIDTH > 2) {
      sum += sums.lane(2) + sums.lane(3);
    }
    if (WIDTH > 4) {
      sum += (sums.lane(4) + sums.lane(5)) + (sums.lane(6) + sums.lane(7));
    }
    for (int k = whole; k < taps.length; k++) {
      sum += taps[k] * (samples[from + k] - level);
    }
    return sum;
  }

  @Override
  public void scaleRows(double[] data, int offset, int width, double[] gains) {
    if (width % WIDTH != 0) {
      scaleRowsOneByOne(data, offset, width, gains);
      return;
    }
    for (int i = 0, k = 0; k < gains.length; k++) {
      for (int end = i + width; i < end; i += WIDTH) {
        fromArray(DOUBLES, data, offset + i).mul(gains[k]).intoArray(data, offset + i);
      }
    }
  }

  private static void scaleRowsOneByOne(double[] data, int offset, int width, double[] gains) {
    for (int k = 0; k < gains.length; k++) {
      for (int i = 0; i < width; i++) {
        data[offset + k * width + i] *= gains[k];
      }
    }
  }

  @Override
  public void multiplyPoints(double[] batch, double[] response) {
    for (int k = 0; k < response.length; k += 2) {
      int i = PAD + k * WIDTH;
      DoubleVector re = fromArray(DOUBLES, batch, i);
      DoubleVector im = fromArray(DOUBLES, batch, i + WIDTH);
      re.mul(response[k]).sub(im.mul(response[k + 1])).intoArray(batch, i);
      re.mul(response[k + 1]).add(im.mul(response[k])).intoArray(batch, i + WIDTH);
    }
  }

  /**
   * One running sum cannot use SIMD, but the WIDTH sums of every WIDTH-th value can run side by
   * side. A window's sum adds up WIDTH neighbouring sums of that kind, and the few values that are
   * left over.
   */
  @Override
  public void movingMean(
      double[] values, int window, double[] out, int at, int count, double[] scratch) {
    int span = window - window % WIDTH;
    if (span == 0) {
      Arrays.fill(scratch, 0, count + WIDTH, 0);
    } else {
      stridedSums(values, span, count + WIDTH, scratch);
    }
    double scale = 1.0 / window;
    int n = 0;
    for (; n <= count - WIDTH; n += WIDTH) {
      DoubleVector sum = fromArray(DOUBLES, scratch, n);
      for (int j = 1; j < WIDTH; j++) {
        sum = sum.add(fromArray(DOUBLES, scratch, n + j));
      }
      for (int j = span; j < window; j++) {
        sum = sum.add(fromArray(DOUBLES, values, n + j));
      }
      sum.mul(scale).intoArray(out, at + n);
    }
    for (; n < count; n++) {
      double total = 0;
      for (int j = 0; j < WIDTH; j++) {
        total += scratch[n + j];
      }
      for (int j = span; j < window; j++) {
        total += values[n + j];
      }
      out[at + n] = total * scale;
    }
  }

  /** Sets sums[n] to values[n] + values[n + WIDTH] + … + values[n + span - WIDTH]. */
  private static void stridedSums(double[] values, int span, int count, double[] sums) {
    for (int block = 0; block < count; block += span) {
      DoubleVector end = DoubleVector.zero(DOUBLES);
      for (int n = block + span - WIDTH; n >= block; n -= WIDTH) {
        end = end.add(fromArray(DOUBLES, values, n));
        end.intoArray(sums, n);
      }
      DoubleVector start = DoubleVector.zero(DOUBLES);
      int stop = Math.min(count, block + span);
      for (int n = block + WIDTH; n < stop; n += WIDTH) {
        start = start.add(fromArray(DOUBLES, values, n + span - WIDTH));
        start.add(fromArray(DOUBLES, sums, n)).intoArray(sums, n);
      }
    }
  }
}
