package io.github.cohtrack.internal.significance.kernel;

import io.github.cohtrack.internal.simd.Kernels;

/**
 * The loops behind the fourth-order statistics of a complex series w.
 *
 * <p>They work on rows of {@link #GROUP} complex values, all real parts and then all imaginary
 * parts, which is also the layout of an FFT batch. A row holds neighbouring lags. The group does
 * not follow the vector width, so sums are taken in the same order on every CPU.
 */
public interface MomentKernels {
  /** Complex values in a row. */
  int GROUP = 8;

  /** Doubles in a row. */
  int ROW = 2 * GROUP;

  /** Rows that {@link #correlate} keeps in registers: the most that fit the 16 of AVX2. */
  int LAGS = 5;

  /** Sets lane l of row n to conj(w[from+n])·w[from+n+lag+l], for {@code count} rows. */
  void lagProducts(double[] re, double[] im, int from, int lag, int count, double[] out, int outAt);

  /** Sets one row to the sum of the rows of {@link #lagProducts}. */
  void lagSums(double[] re, double[] im, int from, int lag, int count, double[] out);

  /**
   * Adds the sum over n below {@code count} of one[n-j]·conj(rows[n]) to row j of {@code out}, for
   * each j below {@link #LAGS}. {@code one} is interleaved, with one[0] at {@code oneAt}.
   */
  void correlate(
      double[] one, int oneAt, double[] rows, int rowsAt, int count, double[] out, int outAt);

  /** Sets out[n] to one[n]·conj(rows[n]), or adds that. All three start at {@link Kernels#PAD}. */
  void products(double[] one, double[] rows, int count, double[] out, boolean add);

  /** Adds {@code count} rows to those of {@code out}. */
  void add(double[] rows, int rowsAt, int count, double[] out, int outAt);

  /**
   * Turns sums into means for the rows p = -reach to reach, by dividing lane l by length + min(0,
   * p) - max(a, p+b+l). Gives NaN where that is not positive.
   */
  void divideByOverlap(double[] rows, int at, int reach, int length, int a, int b);

  /**
   * For each lane l, the sum over {@code count} rows of weight·(Re(first·conj(second)) -
   * expected[l]), leaving out NaN. With t(k) = table[tableAt+n+k], the weight in row n is t(span) -
   * t(0) - t(span+back+l) + t(back+l).
   */
  void weightedExcess(
      double[] first,
      double[] second,
      int at,
      int count,
      double[] expected,
      double[] table,
      int tableAt,
      int span,
      int back,
      double[] sums);

  /**
   * Adds the sum over d = 1 to {@code steps} of weights[d]·|T(d)|², and last·|T(steps)|², to
   * sums[l]. T(d) is the sum of conj(w[i])·w[j] over from+l ≤ i &lt; j ≤ from+l+d.
   */
  void intervalPowers(
      double[] re, double[] im, int from, int steps, double[] weights, double last, double[] sums);
}
