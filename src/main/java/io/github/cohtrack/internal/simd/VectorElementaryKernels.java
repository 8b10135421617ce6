package io.github.cohtrack.internal.simd;

import static io.github.cohtrack.internal.simd.Bits.SPREAD_SIGN;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * Computes logarithms and exponentials from polynomials and exponent bits, because the API's own
 * LOG and EXP are intrinsic only where the JDK ships a vector maths library. Values that do not
 * fill a vector go through the same operations as scalars, which gives the same bits.
 */
final class VectorElementaryKernels implements ElementaryKernels {
  private static final int MANTISSA_BITS = 52;
  private static final long BIAS = 1023;
  private static final long MANTISSA = (1L << MANTISSA_BITS) - 1;

  private static final long ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

  /** Added to a number's bits, this makes its exponent step up at √2 instead of at 2. */
  private static final long TO_ONE = Double.doubleToRawLongBits(1) - ROOT_HALF;

  private static final long LEAST_NORMAL = Double.doubleToRawLongBits(Double.MIN_NORMAL);

  /** Added to the bits of infinity or a NaN, this carries into the sign. */
  private static final long PAST_INFINITY = 1L << MANTISSA_BITS;

  /**
   * Arguments of exp are clamped to these two, which give the exponent bits of 0 and of infinity.
   */
  private static final double TO_ZERO = -709;

  private static final double TO_INFINITY = 710;

  /**
   * Adding this to a small double leaves the nearest integer in the low bits of the sum. That
   * converts between doubles and longs without a conversion instruction.
   */
  private static final double SHIFTER = 0x1.8p52;

  private static final long SHIFTER_BITS = Double.doubleToRawLongBits(SHIFTER);
  private static final double LN2 = Math.log(2);

  /**
   * This and the tail add up to ln 2. It has few bits, so its product with an exponent is exact.
   */
  private static final double LN2_HEAD = 0x1.62e42feep-1;

  private static final double LN2_TAIL = 0x1.a39ef35793c76p-33;

  /** The coefficients of ln m = s·sum 2·s^2k/(2k+1), with s = (m-1)/(m+1), highest power first. */
  private static final double[] LOG_SERIES = new double[10];

  /** The coefficients of Taylor's series of exp, highest power first. */
  private static final double[] EXP_SERIES = new double[14];

  static {
    for (int k = 0; k < LOG_SERIES.length; k++) {
      LOG_SERIES[LOG_SERIES.length - 1 - k] = 2.0 / (2 * k + 1);
    }
    double factorial = 1;
    for (int k = 0; k < EXP_SERIES.length; k++) {
      EXP_SERIES[EXP_SERIES.length - 1 - k] = 1 / factorial;
      factorial *= k + 1;
    }
  }

  @Override
  public void log(double[] values, int offset, int count) {
    double[] c = LOG_SERIES;
    int i = offset;
    for (; i <= offset + count - WIDTH; i += WIDTH) {
      LongVector given = fromArray(DOUBLES, values, i).reinterpretAsLongs();
      LongVector bits = given.add(TO_ONE);
      DoubleVector power =
          bits.lanewise(LSHR, MANTISSA_BITS)
              .add(SHIFTER_BITS - BIAS)
              .reinterpretAsDoubles()
              .sub(SHIFTER);
      DoubleVector m = bits.and(MANTISSA).add(ROOT_HALF).reinterpretAsDoubles();
      DoubleVector s = m.sub(1).div(m.add(1));
      DoubleVector s2 = s.mul(s);
      DoubleVector sum =
          broadcast(DOUBLES, c[0])
              .fma(s2, broadcast(DOUBLES, c[1]))
              .fma(s2, broadcast(DOUBLES, c[2]))
              .fma(s2, broadcast(DOUBLES, c[3]));
      sum =
          sum.fma(s2, broadcast(DOUBLES, c[4]))
              .fma(s2, broadcast(DOUBLES, c[5]))
              .fma(s2, broadcast(DOUBLES, c[6]));
      sum =
          sum.fma(s2, broadcast(DOUBLES, c[7]))
              .fma(s2, broadcast(DOUBLES, c[8]))
              .fma(s2, broadcast(DOUBLES, c[9]));
      // Positive doubles are ordered as their bits are. So the sign bit of this is set just where
      // the value is not positive, normal and finite, and it turns the result into NaN.
      LongVector outside = given.sub(LEAST_NORMAL).or(given.add(PAST_INFINITY));
      LongVector log = power.fma(broadcast(DOUBLES, LN2), sum.mul(s)).reinterpretAsLongs();
      log.or(outside.lanewise(ASHR, SPREAD_SIGN)).reinterpretAsDoubles().intoArray(values, i);
    }
    for (; i < offset + count; i++) {
      values[i] = scalarLog(values[i]);
    }
  }

  @Override
  public void exp(double[] values, int offset, int count) {
    double[] c = EXP_SERIES;
    int i = offset;
    for (; i <= offset + count - WIDTH; i += WIDTH) {
      DoubleVector x = fromArray(DOUBLES, values, i).max(TO_ZERO).min(TO_INFINITY);
      DoubleVector shifted = x.fma(broadcast(DOUBLES, 1 / LN2), broadcast(DOUBLES, SHIFTER));
      DoubleVector power = shifted.sub(SHIFTER);
      DoubleVector r =
          power.fma(broadcast(DOUBLES, -LN2_TAIL), power.fma(broadcast(DOUBLES, -LN2_HEAD), x));
      DoubleVector sum =
          broadcast(DOUBLES, c[0])
              .fma(r, broadcast(DOUBLES, c[1]))
              .fma(r, broadcast(DOUBLES, c[2]))
              .fma(r, broadcast(DOUBLES, c[3]));
      sum =
          sum.fma(r, broadcast(DOUBLES, c[4]))
              .fma(r, broadcast(DOUBLES, c[5]))
              .fma(r, broadcast(DOUBLES, c[6]))
              .fma(r, broadcast(DOUBLES, c[7]));
      sum =
          sum.fma(r, broadcast(DOUBLES, c[8]))
              .fma(r, broadcast(DOUBLES, c[9]))
              .fma(r, broadcast(DOUBLES, c[10]))
              .fma(r, broadcast(DOUBLES, c[11]));
      sum = sum.fma(r, broadcast(DOUBLES, c[12])).fma(r, broadcast(DOUBLES, c[13]));
      LongVector scale = shifted.reinterpretAsLongs().add(BIAS).lanewise(LSHL, MANTISSA_BITS);
      sum.mul(scale.reinterpretAsDoubles()).intoArray(values, i);
    }
    for (; i < offset + count; i++) {
      values[i] = scalarExp(values[i]);
    }
  }

  private static double scalarLog(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return Double.NaN;
    }
    long bits = Double.doubleToRawLongBits(x) + TO_ONE;
    double m = Double.longBitsToDouble((bits & MANTISSA) + ROOT_HALF);
    double s = (m - 1) / (m + 1);
    return Math.fma((double) ((bits >>> MANTISSA_BITS) - BIAS), LN2, horner(LOG_SERIES, s * s) * s);
  }

  private static double scalarExp(double given) {
    double x = Math.min(Math.max(given, TO_ZERO), TO_INFINITY);
    double shifted = Math.fma(x, 1 / LN2, SHIFTER);
    double power = shifted - SHIFTER;
    double r = Math.fma(power, -LN2_TAIL, Math.fma(power, -LN2_HEAD, x));
    long scale = (Double.doubleToRawLongBits(shifted) + BIAS) << MANTISSA_BITS;
    return horner(EXP_SERIES, r) * Double.longBitsToDouble(scale);
  }

  private static double horner(double[] series, double x) {
    double sum = series[0];
    for (int k = 1; k < series.length; k++) {
      sum = Math.fma(sum, x, series[k]);
    }
    return sum;
  }
}
