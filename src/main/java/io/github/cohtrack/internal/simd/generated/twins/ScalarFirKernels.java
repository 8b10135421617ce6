// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.simd.generated.twins;

import io.github.cohtrack.internal.simd.*;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;
import static io.github.cohtrack.internal.simd.Fused.fma;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarFirKernels implements FirKernels {
  private static final int WIDTH = Kernels.LANES;

  @Override public double dot(double[] taps, double[] samples, int from, double level) {
    int whole = taps.length - taps.length % WIDTH;
    double sumsLane0 = 0;
    double sumsLane1 = 0;
    double sumsLane2 = 0;
    double sumsLane3 = 0;
    double sumsLane4 = 0;
    double sumsLane5 = 0;
    double sumsLane6 = 0;
    double sumsLane7 = 0;
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double even = 0.0;
      double odd = even;
      for (int k = 0; k < whole - WIDTH; k += 2 * WIDTH) {
        even = fma(taps[k + eachLane], samples[from + k + eachLane] - level, even);
        odd = fma(taps[k + WIDTH + eachLane], samples[from + k + WIDTH + eachLane] - level, odd);
      }
      for (int k = whole - whole % (2 * WIDTH); k < whole; k += WIDTH) {
        even = fma(taps[k + eachLane], samples[from + k + eachLane] - level, even);
      }
      double sums = even + odd;
      if (eachLane == 0) sumsLane0 = sums;
      if (eachLane == 1) sumsLane1 = sums;
      if (eachLane == 2) sumsLane2 = sums;
      if (eachLane == 3) sumsLane3 = sums;
      if (eachLane == 4) sumsLane4 = sums;
      if (eachLane == 5) sumsLane5 = sums;
      if (eachLane == 6) sumsLane6 = sums;
      if (eachLane == 7) sumsLane7 = sums;
    }
    double sum = sumsLane0 + sumsLane1;
    if (WIDTH > 2) {
      sum += sumsLane2 + sumsLane3;
    }
    if (WIDTH > 4) {
      sum += (sumsLane4 + sumsLane5) + (sumsLane6 + sumsLane7);
    }
    for (int k = whole; k < taps.length; k++) {
      sum += taps[k] * (samples[from + k] - level);
    }
    return sum;
  }

  @Override public void scaleRows(double[] data, int offset, int width, double[] gains) {
    scaleRowsOneByOne(data, offset, width, gains);
  }

  private static void scaleRowsOneByOne(double[] data, int offset, int width, double[] gains) {
    for (int k = 0; k < gains.length; k++) {
      for (int i = 0; i < width; i++) {
        data[offset + k * width + i] *= gains[k];
      }
    }
  }

  @Override public void multiplyPoints(double[] batch, double[] response) {
    for (int k = 0; k < response.length; k += 2) {
      int i = PAD + k * WIDTH;
      multiplyPointsLanes1(batch, response, k, i);
    }
  }

  private static void multiplyPointsLanes1(double[] batch, double[] response, int k, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double re = batch[i + eachLane];
      double im = batch[i + WIDTH + eachLane];
      batch[i + eachLane] = (re * response[k]) - (im * response[k + 1]);
      batch[i + WIDTH + eachLane] = (re * response[k + 1]) + (im * response[k]);
    }
  }

  @Override public void movingMean(double[] values, int window, double[] out, int at, int count, double[] scratch) {
    int span = window - window % WIDTH;
    if (span == 0) {
      Arrays.fill(scratch, 0, count + WIDTH, 0);
    }
    else {
      stridedSums(values, span, count + WIDTH, scratch);
    }
    double scale = 1.0 / window;
    int n = 0;
    for (; n <= count - WIDTH; n += WIDTH) {
      movingMeanLanes1(values, window, out, at, scratch, span, scale, n);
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

  private static void movingMeanLanes1(double[] values, int window, double[] out, int at, double[] scratch, int span, double scale, int n) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double sum = scratch[n + eachLane];
      for (int j = 1; j < WIDTH; j++) {
        sum = sum + scratch[n + j + eachLane];
      }
      for (int j = span; j < window; j++) {
        sum = sum + values[n + j + eachLane];
      }
      out[at + n + eachLane] = sum * scale;
    }
  }

  private static void stridedSums(double[] values, int span, int count, double[] sums) {
    for (int block = 0; block < count; block += span) {
      stridedSumsLanes1(values, span, sums, block);
      int stop = Math.min(count, block + span);
      stridedSumsLanes2(values, span, sums, block, stop);
    }
  }

  private static void stridedSumsLanes1(double[] values, int span, double[] sums, int block) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double end = 0.0;
      for (int n = block + span - WIDTH; n >= block; n -= WIDTH) {
        end = end + values[n + eachLane];
        sums[n + eachLane] = end;
      }
    }
  }

  private static void stridedSumsLanes2(double[] values, int span, double[] sums, int block, int stop) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double start = 0.0;
      for (int n = block + WIDTH; n < stop; n += WIDTH) {
        start = start + values[n + span - WIDTH + eachLane];
        sums[n + eachLane] = start + sums[n + eachLane];
      }
    }
  }
}
