// Generated: do not edit. Change the generator, then run `tools/run radix.RadixGenerator`.
package io.github.cohtrack.internal.fft.kernel.generated;

import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** A whole transform of 8 points in each lane, as {@code LoneFftKernels} describes. */
public final class VectorWhole8 {
  private static final double COS_45 = 0.7071067811865476;

  private VectorWhole8() {}

  public static void transform(double[] work, int at) {
    DoubleVector cos45 = broadcast(DOUBLES, COS_45);
    DoubleVector minusCos45 = broadcast(DOUBLES, -COS_45);
    DoubleVector x0r = fromArray(DOUBLES, work, at);
    DoubleVector x0i = fromArray(DOUBLES, work, at + WIDTH);
    DoubleVector x4r = fromArray(DOUBLES, work, at + 8 * WIDTH);
    DoubleVector x4i = fromArray(DOUBLES, work, at + 9 * WIDTH);
    DoubleVector sum0r = x0r.add(x4r);
    DoubleVector sum0i = x0i.add(x4i);
    DoubleVector dif0r = x0r.sub(x4r);
    DoubleVector dif0i = x0i.sub(x4i);
    DoubleVector x2r = fromArray(DOUBLES, work, at + 4 * WIDTH);
    DoubleVector x2i = fromArray(DOUBLES, work, at + 5 * WIDTH);
    DoubleVector x6r = fromArray(DOUBLES, work, at + 12 * WIDTH);
    DoubleVector x6i = fromArray(DOUBLES, work, at + 13 * WIDTH);
    DoubleVector sum2r = x2r.add(x6r);
    DoubleVector sum2i = x2i.add(x6i);
    DoubleVector dif2r = x2r.sub(x6r);
    DoubleVector dif2i = x2i.sub(x6i);
    DoubleVector even0r = sum0r.add(sum2r);
    DoubleVector even0i = sum0i.add(sum2i);
    DoubleVector even1r = dif0r.add(dif2i);
    DoubleVector even1i = dif0i.sub(dif2r);
    DoubleVector even2r = sum0r.sub(sum2r);
    DoubleVector even2i = sum0i.sub(sum2i);
    DoubleVector even3r = dif0r.sub(dif2i);
    DoubleVector even3i = dif0i.add(dif2r);
    DoubleVector x1r = fromArray(DOUBLES, work, at + 2 * WIDTH);
    DoubleVector x1i = fromArray(DOUBLES, work, at + 3 * WIDTH);
    DoubleVector x5r = fromArray(DOUBLES, work, at + 10 * WIDTH);
    DoubleVector x5i = fromArray(DOUBLES, work, at + 11 * WIDTH);
    DoubleVector sum1r = x1r.add(x5r);
    DoubleVector sum1i = x1i.add(x5i);
    DoubleVector dif1r = x1r.sub(x5r);
    DoubleVector dif1i = x1i.sub(x5i);
    DoubleVector x3r = fromArray(DOUBLES, work, at + 6 * WIDTH);
    DoubleVector x3i = fromArray(DOUBLES, work, at + 7 * WIDTH);
    DoubleVector x7r = fromArray(DOUBLES, work, at + 14 * WIDTH);
    DoubleVector x7i = fromArray(DOUBLES, work, at + 15 * WIDTH);
    DoubleVector sum3r = x3r.add(x7r);
    DoubleVector sum3i = x3i.add(x7i);
    DoubleVector dif3r = x3r.sub(x7r);
    DoubleVector dif3i = x3i.sub(x7i);
    DoubleVector odd0r = sum1r.add(sum3r);
    DoubleVector odd0i = sum1i.add(sum3i);
    DoubleVector odd1r = dif1r.add(dif3i);
    DoubleVector odd1i = dif1i.sub(dif3r);
    DoubleVector odd2r = sum1r.sub(sum3r);
    DoubleVector odd2i = sum1i.sub(sum3i);
    DoubleVector odd3r = dif1r.sub(dif3i);
    DoubleVector odd3i = dif1i.add(dif3r);
    even0r.add(odd0r).intoArray(work, at);
    even0i.add(odd0i).intoArray(work, at + WIDTH);
    even0r.sub(odd0r).intoArray(work, at + 8 * WIDTH);
    even0i.sub(odd0i).intoArray(work, at + 9 * WIDTH);
    even2r.add(odd2i).intoArray(work, at + 4 * WIDTH);
    even2i.sub(odd2r).intoArray(work, at + 5 * WIDTH);
    even2r.sub(odd2i).intoArray(work, at + 12 * WIDTH);
    even2i.add(odd2r).intoArray(work, at + 13 * WIDTH);
    DoubleVector rotated1r = odd1r.add(odd1i);
    DoubleVector rotated1i = odd1i.sub(odd1r);
    rotated1r.fma(cos45, even1r).intoArray(work, at + 2 * WIDTH);
    rotated1i.fma(cos45, even1i).intoArray(work, at + 3 * WIDTH);
    rotated1r.fma(minusCos45, even1r).intoArray(work, at + 10 * WIDTH);
    rotated1i.fma(minusCos45, even1i).intoArray(work, at + 11 * WIDTH);
    DoubleVector rotated3r = odd3r.sub(odd3i);
    DoubleVector rotated3i = odd3i.add(odd3r);
    rotated3r.fma(minusCos45, even3r).intoArray(work, at + 6 * WIDTH);
    rotated3i.fma(minusCos45, even3i).intoArray(work, at + 7 * WIDTH);
    rotated3r.fma(cos45, even3r).intoArray(work, at + 14 * WIDTH);
    rotated3i.fma(cos45, even3i).intoArray(work, at + 15 * WIDTH);
  }
}
