package io.github.cohtrack.jmh.peak;

import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

final class VectorPeakKernels implements PeakKernels {
  @Override
  public void multiplyAdd(double[] sums, double factor, int rounds) {
    for (int at = 0; at < sums.length; at += CHAINS * WIDTH) {
      chains(sums, at, factor, rounds);
    }
  }

  private static void chains(double[] sums, int at, double factor, int rounds) {
    DoubleVector x = broadcast(DOUBLES, factor);
    DoubleVector s0 = fromArray(DOUBLES, sums, at);
    DoubleVector s1 = fromArray(DOUBLES, sums, at + WIDTH);
    DoubleVector s2 = fromArray(DOUBLES, sums, at + 2 * WIDTH);
    DoubleVector s3 = fromArray(DOUBLES, sums, at + 3 * WIDTH);
    DoubleVector s4 = fromArray(DOUBLES, sums, at + 4 * WIDTH);
    DoubleVector s5 = fromArray(DOUBLES, sums, at + 5 * WIDTH);
    DoubleVector s6 = fromArray(DOUBLES, sums, at + 6 * WIDTH);
    DoubleVector s7 = fromArray(DOUBLES, sums, at + 7 * WIDTH);
    DoubleVector s8 = fromArray(DOUBLES, sums, at + 8 * WIDTH);
    DoubleVector s9 = fromArray(DOUBLES, sums, at + 9 * WIDTH);
    DoubleVector s10 = fromArray(DOUBLES, sums, at + 10 * WIDTH);
    DoubleVector s11 = fromArray(DOUBLES, sums, at + 11 * WIDTH);
    for (int round = 0; round < rounds; round++) {
      s0 = x.fma(x, s0);
      s1 = x.fma(x, s1);
      s2 = x.fma(x, s2);
      s3 = x.fma(x, s3);
      s4 = x.fma(x, s4);
      s5 = x.fma(x, s5);
      s6 = x.fma(x, s6);
      s7 = x.fma(x, s7);
      s8 = x.fma(x, s8);
      s9 = x.fma(x, s9);
      s10 = x.fma(x, s10);
      s11 = x.fma(x, s11);
    }
    s0.intoArray(sums, at);
    s1.intoArray(sums, at + WIDTH);
    s2.intoArray(sums, at + 2 * WIDTH);
    s3.intoArray(sums, at + 3 * WIDTH);
    s4.intoArray(sums, at + 4 * WIDTH);
    s5.intoArray(sums, at + 5 * WIDTH);
    s6.intoArray(sums, at + 6 * WIDTH);
    s7.intoArray(sums, at + 7 * WIDTH);
    s8.intoArray(sums, at + 8 * WIDTH);
    s9.intoArray(sums, at + 9 * WIDTH);
    s10.intoArray(sums, at + 10 * WIDTH);
    s11.intoArray(sums, at + 11 * WIDTH);
  }
}
