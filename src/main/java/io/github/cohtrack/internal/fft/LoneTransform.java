package io.github.cohtrack.internal.fft;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.fft.kernel.LoneFftKernels;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * Computes one transform in all the lanes, by one step of decimation in frequency. For each residue
 * q below {@code LANES}, the bins q, q + LANES, q + 2·LANES, … are the spectrum of a series that is
 * {@code LANES} times shorter. Each lane takes one such series, so every vector ends up holding
 * neighbouring bins and nothing has to be transposed.
 */
final class LoneTransform extends Transform {
  private static final LoneFftKernels KERNELS = Kernels.of(LoneFftKernels.class);

  /** The doubles that a vector of real parts and one of imaginary parts take. */
  private static final int POINT = 2 * LANES;

  /** Where the twiddle factors start in the table. */
  private static final int TWIDDLES = PAD + LANES + POINT;

  /** With fewer points in a lane, scalar passes are as fast. */
  private static final int FEWEST_POINTS = 8;

  /** Beyond this the table and the scratch space leave the cache, which {@link FourStep} avoids. */
  private static final int LONGEST = 1 << 18;

  private final Transform series;

  /** The factors that {@link LoneFftKernels#fold} lists. */
  private final double[] table;

  /** Makes a transform that is {@code LANES} times as long as this one of {@code LANES} series. */
  LoneTransform(Transform series) {
    super(LANES * series.length, 1);
    this.series = series;
    table = new double[TWIDDLES + 2 * length];
    for (int lane = 0; lane < LANES; lane++) {
      table[PAD + lane] = residue(lane) % 2 == 0 ? 1 : -1;
    }
    putRoots(series.length, PAD + LANES);
    // Most twiddle factors are the product of two others, which is far cheaper than a sine.
    int run = (int) Math.sqrt(series.length);
    for (int n = 0; n < series.length; n++) {
      int rest = n % run;
      if (n < run || rest == 0) {
        putRoots(n, twiddle(n));
      } else {
        putProduct(twiddle(n - rest), twiddle(rest), twiddle(n));
      }
    }
  }

  /** Returns whether this is the fastest way for a length made of 2, 3 and 5. */
  static boolean suits(int length) {
    return length % LANES == 0 && length >= FEWEST_POINTS * LANES && length <= LONGEST;
  }

  /** Returns a lane's residue. The lower half takes the even lanes, which are merged first. */
  private static int residue(int lane) {
    return lane / 2 + lane % 2 * (LANES / 2);
  }

  private static int twiddle(int n) {
    return TWIDDLES + n * POINT;
  }

  /** Stores the point that holds exp(-2πi·power·residue/length). */
  private void putRoots(int power, int at) {
    for (int lane = 0; lane < LANES; lane++) {
      Roots.put((long) power * residue(lane), length, table, at + lane, at + LANES + lane);
    }
  }

  private void putProduct(int a, int b, int at) {
    for (int re = 0, im = LANES; re < LANES; re++, im++) {
      table[at + re] = table[a + re] * table[b + re] - table[a + im] * table[b + im];
      table[at + im] = table[a + re] * table[b + im] + table[a + im] * table[b + re];
    }
  }

  @Override
  long scratchLength() {
    return 2L * length + Math.max(2L * length, series.scratchLength());
  }

  @Override
  long tableLength() {
    return table.length + series.tableLength();
  }

  @Override
  void apply(double[] data, int re, int im, int step, double[] scratch, int at) {
    if (step != 2) {
      applyToStrided(data, re, im, step, scratch, at);
      return;
    }
    transformIntoPoints(data, re, im, scratch, at);
    if (re < im) {
      KERNELS.interleave(scratch, at, at + LANES, series.length, data, re);
    } else {
      KERNELS.interleave(scratch, at + LANES, at, series.length, data, im);
    }
  }

  /** Transforms a member of a batch, whose values are too far apart for the kernels. */
  private void applyToStrided(double[] data, int re, int im, int step, double[] scratch, int at) {
    int copy = at + 2 * length;
    for (int n = 0; n < length; n++) {
      scratch[copy + 2 * n] = data[re + n * step];
      scratch[copy + 2 * n + 1] = data[im + n * step];
    }
    transformIntoPoints(scratch, copy, copy + 1, scratch, at);
    for (int k = 0; k < series.length; k++) {
      for (int lane = 0; lane < LANES; lane++) {
        int to = (k * LANES + residue(lane)) * step;
        data[re + to] = scratch[at + k * POINT + lane];
        data[im + to] = scratch[at + k * POINT + LANES + lane];
      }
    }
  }

  /** Leaves bin k·LANES + residue in each lane of point k of the scratch space. */
  private void transformIntoPoints(double[] data, int re, int im, double[] scratch, int at) {
    int points = series.length;
    KERNELS.fold(data, re, im, points, table, scratch, at);
    if (points == 8 || points == 16) {
      KERNELS.transform(points, scratch, at);
    } else {
      series.apply(scratch, at, at + LANES, POINT, scratch, at + 2 * length);
    }
  }
}
