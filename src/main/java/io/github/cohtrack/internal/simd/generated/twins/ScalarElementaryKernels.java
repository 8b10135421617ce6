// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.simd.generated.twins;

import io.github.cohtrack.internal.simd.*;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Bits.SPREAD_SIGN;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarElementaryKernels implements ElementaryKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final int MANTISSA_BITS = 52;
  private static final long BIAS = 1023;
  private static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
  private static final long ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));
  private static final long TO_ONE = Double.doubleToRawLongBits(1) - ROOT_HALF;
  private static final long LEAST_NORMAL = Double.doubleToRawLongBits(Double.MIN_NORMAL);
  private static final long PAST_INFINITY = 1L << MANTISSA_BITS;
  private static final double TO_ZERO = -709;
  private static final double TO_INFINITY = 710;
  private static final double SHIFTER = 0x1.8p52;
  private static final long SHIFTER_BITS = Double.doubleToRawLongBits(SHIFTER);
  private static final double LN2 = Math.log(2);
  private static final double LN2_HEAD = 0x1.62e42feep-1;
  private static final double LN2_TAIL = 0x1.a39ef35793c76p-33;
  private static final double[] LOG_SERIES = new double[10];
  private static final double[] EXP_SERIES = new double[14];
  static { for (int k = 0; k < LOG_SERIES.length; k++) { LOG_SERIES[LOG_SERIES.length - 1 - k] = 2.0 / (2 * k + 1); } double factorial = 1; for (int k = 0; k < EXP_SERIES.length; k++) { EXP_SERIES[EXP_SERIES.length - 1 - k] = 1 / factorial; factorial *= k + 1; } }

  @Override public void log(double[] values, int offset, int count) {
    double[] c = LOG_SERIES;
    int i = offset;
    for (; i <= offset + count - WIDTH; i += WIDTH) {
      logLanes1(values, c, i);
    }
    for (; i < offset + count; i++) {
      values[i] = scalarLog(values[i]);
    }
  }

  private static void logLanes1(double[] values, double[] c, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      long given = Double.doubleToRawLongBits(values[i + eachLane]);
      long bits = given + TO_ONE;
      double power = Double.longBitsToDouble((bits >>> MANTISSA_BITS) + (SHIFTER_BITS - BIAS)) - SHIFTER;
      double m = Double.longBitsToDouble((bits & MANTISSA) + ROOT_HALF);
      double s = (m - 1) / (m + 1);
      double s2 = s * s;
      double sum = fma(fma(fma((double) c[0], s2, (double) c[1]), s2, (double) c[2]), s2, (double) c[3]);
      sum = fma(fma(fma(sum, s2, (double) c[4]), s2, (double) c[5]), s2, (double) c[6]);
      sum = fma(fma(fma(sum, s2, (double) c[7]), s2, (double) c[8]), s2, (double) c[9]);
      long outside = (given - LEAST_NORMAL) | (given + PAST_INFINITY);
      long log = Double.doubleToRawLongBits(fma(power, (double) LN2, sum * s));
      values[i + eachLane] = Double.longBitsToDouble(log | (outside >> SPREAD_SIGN));
    }
  }

  @Override public void exp(double[] values, int offset, int count) {
    double[] c = EXP_SERIES;
    int i = offset;
    for (; i <= offset + count - WIDTH; i += WIDTH) {
      expLanes1(values, c, i);
    }
    for (; i < offset + count; i++) {
      values[i] = scalarExp(values[i]);
    }
  }

  private static void expLanes1(double[] values, double[] c, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double x = Math.min(Math.max(values[i + eachLane], TO_ZERO), TO_INFINITY);
      double shifted = fma(x, (double) (1 / LN2), (double) SHIFTER);
      double power = shifted - SHIFTER;
      double r = fma(power, (double) (-LN2_TAIL), fma(power, (double) (-LN2_HEAD), x));
      double sum = fma(fma(fma((double) c[0], r, (double) c[1]), r, (double) c[2]), r, (double) c[3]);
      sum = fma(fma(fma(fma(sum, r, (double) c[4]), r, (double) c[5]), r, (double) c[6]), r, (double) c[7]);
      sum = fma(fma(fma(fma(sum, r, (double) c[8]), r, (double) c[9]), r, (double) c[10]), r, (double) c[11]);
      sum = fma(fma(sum, r, (double) c[12]), r, (double) c[13]);
      long scale = (Double.doubleToRawLongBits(shifted) + BIAS) << MANTISSA_BITS;
      values[i + eachLane] = sum * Double.longBitsToDouble(scale);
    }
  }

  private static double scalarLog(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return Double.NaN;
    }
    long bits = Double.doubleToRawLongBits(x) + TO_ONE;
    double m = Double.longBitsToDouble((bits & MANTISSA) + ROOT_HALF);
    double s = (m - 1) / (m + 1);
    return fma((double) ((bits >>> MANTISSA_BITS) - BIAS), LN2, horner(LOG_SERIES, s * s) * s);
  }

  private static double scalarExp(double given) {
    double x = Math.min(Math.max(given, TO_ZERO), TO_INFINITY);
    double shifted = fma(x, 1 / LN2, SHIFTER);
    double power = shifted - SHIFTER;
    double r = fma(power, -LN2_TAIL, fma(power, -LN2_HEAD, x));
    long scale = (Double.doubleToRawLongBits(shifted) + BIAS) << MANTISSA_BITS;
    return horner(EXP_SERIES, r) * Double.longBitsToDouble(scale);
  }

  private static double horner(double[] series, double x) {
    double sum = series[0];
    for (int k = 1; k < series.length; k++) {
      sum = fma(sum, x, series[k]);
    }
    return sum;
  }
}
