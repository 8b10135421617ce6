// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.whiten.kernel.generated.twins;

import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.whiten.kernel.*;
import static io.github.cohtrack.internal.simd.Fused.fma;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarLatticeKernels implements LatticeKernels {
  private static final int WIDTH = Kernels.LANES;

  @Override public void advance(double[] forward, int forwardAt, double[] backward, int rows, double k, double[] sums, int sumsAt) {
    double reflection = (double) k;
    for (int lane = 0; lane < GROUP; lane += WIDTH) {
      advanceLanes1(forward, forwardAt, backward, rows, sums, sumsAt, reflection, lane);
    }
  }

  private static void advanceLanes1(double[] forward, int forwardAt, double[] backward, int rows, double[] sums, int sumsAt, double reflection, int lane) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double firstF = forward[forwardAt + lane + eachLane];
      double firstB = backward[PAD + lane + eachLane];
      double before = fma(firstF, reflection, firstB);
      forward[forwardAt + lane + eachLane] = fma(firstB, reflection, firstF);
      backward[PAD + lane + eachLane] = before;
      double products = (double) 0;
      double squares = products;
      for (int i = GROUP + lane; i < rows * GROUP; i += GROUP) {
        double f = forward[forwardAt + i + eachLane];
        double b = backward[PAD + i + eachLane];
        double next = fma(b, reflection, f);
        products = products + (next * before);
        squares = squares + fma(next, next, before * before);
        before = fma(f, reflection, b);
        forward[forwardAt + i + eachLane] = next;
        backward[PAD + i + eachLane] = before;
      }
      sums[sumsAt + lane + eachLane] = products;
      sums[sumsAt + GROUP + lane + eachLane] = squares;
    }
  }

  @Override public void respond(double k, double[] halfCos, double[] halfSin, double[] re, double[] im) {
    for (int i = PAD; i < re.length; i += WIDTH) {
      respondLanes1(k, halfCos, halfSin, re, im, i);
    }
  }

  private static void respondLanes1(double k, double[] halfCos, double[] halfSin, double[] re, double[] im, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double cos = halfCos[i + eachLane];
      double sin = halfSin[i + eachLane];
      double real = re[i + eachLane];
      double imaginary = im[i + eachLane];
      re[i + eachLane] = ((real * cos) - (imaginary * sin)) * (1 + k);
      im[i + eachLane] = ((real * sin) + (imaginary * cos)) * (1 - k);
    }
  }

  @Override public void centre(double[] in, int inAt, double level, double rounder, double[] out, int outAt, int count) {
    centreOneByOne(in, inAt, level, rounder, out, outAt, count);
  }

  private static void centreOneByOne(double[] in, int inAt, double level, double rounder, double[] out, int outAt, int count) {
    for (int i = 0; i < count; i++) {
      out[outAt + i] = (in[inAt + i] - level + rounder) - rounder;
    }
  }
}
