// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.fft.kernel.generated.twins;

import io.github.cohtrack.internal.fft.kernel.generated.*;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarWhole8 {
  private static final int WIDTH = Kernels.LANES;
  private static final double COS_45 = 0.7071067811865476;

  public static void transform(double[] work, int at) {
    double cos45 = (double) COS_45;
    double minusCos45 = (double) (-COS_45);
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double x0r = work[at + eachLane];
      double x0i = work[at + WIDTH + eachLane];
      double x4r = work[at + 8 * WIDTH + eachLane];
      double x4i = work[at + 9 * WIDTH + eachLane];
      double sum0r = x0r + x4r;
      double sum0i = x0i + x4i;
      double dif0r = x0r - x4r;
      double dif0i = x0i - x4i;
      double x2r = work[at + 4 * WIDTH + eachLane];
      double x2i = work[at + 5 * WIDTH + eachLane];
      double x6r = work[at + 12 * WIDTH + eachLane];
      double x6i = work[at + 13 * WIDTH + eachLane];
      double sum2r = x2r + x6r;
      double sum2i = x2i + x6i;
      double dif2r = x2r - x6r;
      double dif2i = x2i - x6i;
      double even0r = sum0r + sum2r;
      double even0i = sum0i + sum2i;
      double even1r = dif0r + dif2i;
      double even1i = dif0i - dif2r;
      double even2r = sum0r - sum2r;
      double even2i = sum0i - sum2i;
      double even3r = dif0r - dif2i;
      double even3i = dif0i + dif2r;
      double x1r = work[at + 2 * WIDTH + eachLane];
      double x1i = work[at + 3 * WIDTH + eachLane];
      double x5r = work[at + 10 * WIDTH + eachLane];
      double x5i = work[at + 11 * WIDTH + eachLane];
      double sum1r = x1r + x5r;
      double sum1i = x1i + x5i;
      double dif1r = x1r - x5r;
      double dif1i = x1i - x5i;
      double x3r = work[at + 6 * WIDTH + eachLane];
      double x3i = work[at + 7 * WIDTH + eachLane];
      double x7r = work[at + 14 * WIDTH + eachLane];
      double x7i = work[at + 15 * WIDTH + eachLane];
      double sum3r = x3r + x7r;
      double sum3i = x3i + x7i;
      double dif3r = x3r - x7r;
      double dif3i = x3i - x7i;
      double odd0r = sum1r + sum3r;
      double odd0i = sum1i + sum3i;
      double odd1r = dif1r + dif3i;
      double odd1i = dif1i - dif3r;
      double odd2r = sum1r - sum3r;
      double odd2i = sum1i - sum3i;
      double odd3r = dif1r - dif3i;
      double odd3i = dif1i + dif3r;
      work[at + eachLane] = even0r + odd0r;
      work[at + WIDTH + eachLane] = even0i + odd0i;
      work[at + 8 * WIDTH + eachLane] = even0r - odd0r;
      work[at + 9 * WIDTH + eachLane] = even0i - odd0i;
      work[at + 4 * WIDTH + eachLane] = even2r + odd2i;
      work[at + 5 * WIDTH + eachLane] = even2i - odd2r;
      work[at + 12 * WIDTH + eachLane] = even2r - odd2i;
      work[at + 13 * WIDTH + eachLane] = even2i + odd2r;
      double rotated1r = odd1r + odd1i;
      double rotated1i = odd1i - odd1r;
      work[at + 2 * WIDTH + eachLane] = fma(rotated1r, cos45, even1r);
      work[at + 3 * WIDTH + eachLane] = fma(rotated1i, cos45, even1i);
      work[at + 10 * WIDTH + eachLane] = fma(rotated1r, minusCos45, even1r);
      work[at + 11 * WIDTH + eachLane] = fma(rotated1i, minusCos45, even1i);
      double rotated3r = odd3r - odd3i;
      double rotated3i = odd3i + odd3r;
      work[at + 6 * WIDTH + eachLane] = fma(rotated3r, minusCos45, even3r);
      work[at + 7 * WIDTH + eachLane] = fma(rotated3i, minusCos45, even3i);
      work[at + 14 * WIDTH + eachLane] = fma(rotated3r, cos45, even3r);
      work[at + 15 * WIDTH + eachLane] = fma(rotated3i, cos45, even3i);
    }
  }
}
