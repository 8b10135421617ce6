package io.github.cohtrack.internal.fft.kernel;

import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.github.cohtrack.internal.fft.kernel.generated.VectorWhole16;
import io.github.cohtrack.internal.fft.kernel.generated.VectorWhole8;
import io.github.cohtrack.internal.simd.Kernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** Moves one transform into the lanes and out again. */
final class VectorLoneFftKernels implements LoneFftKernels {
  private static final int SIGNS = Kernels.PAD;
  private static final int ROOTS = SIGNS + WIDTH;
  private static final int TWIDDLES = ROOTS + 2 * WIDTH;

  private static final double ALL_BITS = Double.longBitsToDouble(-1);

  /** A vector from index 0 selects the even lanes, and one from index 1 the odd lanes. */
  private static final double[] SELECT = {
    ALL_BITS, 0, ALL_BITS, 0, ALL_BITS, 0, ALL_BITS, 0, ALL_BITS
  };

  /** Terms half a turn apart are joined first, which leaves half as many for Horner's rule. */
  @Override
  public void fold(double[] data, int re, int im, int count, double[] table, double[] out, int at) {
    int leg = 2 * count;
    int half = WIDTH / 2 * leg;
    DoubleVector sign = fromArray(DOUBLES, table, SIGNS);
    DoubleVector rootR = fromArray(DOUBLES, table, ROOTS);
    DoubleVector rootI = fromArray(DOUBLES, table, ROOTS + WIDTH);
    DoubleVector minusRootI = rootI.neg();
    for (int n = 0; n < count; n++) {
      int last = 2 * n + half - leg;
      DoubleVector sumR =
          broadcast(DOUBLES, data[re + last + half]).fma(sign, broadcast(DOUBLES, data[re + last]));
      DoubleVector sumI =
          broadcast(DOUBLES, data[im + last + half]).fma(sign, broadcast(DOUBLES, data[im + last]));
      for (int j = 1; j < WIDTH / 2; j++) {
        int term = last - j * leg;
        DoubleVector pairR =
            broadcast(DOUBLES, data[re + term + half])
                .fma(sign, broadcast(DOUBLES, data[re + term]));
        DoubleVector pairI =
            broadcast(DOUBLES, data[im + term + half])
                .fma(sign, broadcast(DOUBLES, data[im + term]));
        DoubleVector nextR = sumR.fma(rootR, sumI.fma(minusRootI, pairR));
        sumI = sumR.fma(rootI, sumI.fma(rootR, pairI));
        sumR = nextR;
      }
      int point = 2 * WIDTH * n;
      DoubleVector wr = fromArray(DOUBLES, table, TWIDDLES + point);
      DoubleVector wi = fromArray(DOUBLES, table, TWIDDLES + point + WIDTH);
      sumR.mul(wr).sub(sumI.mul(wi)).intoArray(out, at + point);
      sumR.fma(wi, sumI.mul(wr)).intoArray(out, at + point + WIDTH);
    }
  }

  @Override
  public void transform(int count, double[] work, int at) {
    switch (count) {
      case 8 -> VectorWhole8.transform(work, at);
      case 16 -> VectorWhole16.transform(work, at);
      default -> throw new IllegalArgumentException("No whole transform has length " + count);
    }
  }

  /** A load that is one place off moves even lanes to odd ones, or odd lanes to even ones. */
  @Override
  public void interleave(double[] work, int first, int second, int count, double[] out, int at) {
    LongVector even = fromArray(DOUBLES, SELECT, 0).reinterpretAsLongs();
    LongVector odd = fromArray(DOUBLES, SELECT, 1).reinterpretAsLongs();
    for (int k = 0; k < count; k++) {
      int a = first + 2 * WIDTH * k;
      int b = second + 2 * WIDTH * k;
      int to = at + 2 * WIDTH * k;
      LongVector evenOfA = fromArray(DOUBLES, work, a).reinterpretAsLongs().and(even);
      LongVector evenOfB = fromArray(DOUBLES, work, b - 1).reinterpretAsLongs().and(odd);
      LongVector oddOfA = fromArray(DOUBLES, work, a + 1).reinterpretAsLongs().and(even);
      LongVector oddOfB = fromArray(DOUBLES, work, b).reinterpretAsLongs().and(odd);
      evenOfA.or(evenOfB).reinterpretAsDoubles().intoArray(out, to);
      oddOfA.or(oddOfB).reinterpretAsDoubles().intoArray(out, to + WIDTH);
    }
  }

  static void interleaveOneByOne(
      double[] work, int first, int second, int count, double[] out, int at) {
    for (int k = 0; k < count; k++) {
      int a = first + 2 * WIDTH * k;
      int b = second + 2 * WIDTH * k;
      int to = at + 2 * WIDTH * k;
      for (int lane = 0; lane < WIDTH; lane += 2) {
        out[to + lane] = work[a + lane];
        out[to + lane + 1] = work[b + lane];
        out[to + WIDTH + lane] = work[a + lane + 1];
        out[to + WIDTH + lane + 1] = work[b + lane + 1];
      }
    }
  }
}
