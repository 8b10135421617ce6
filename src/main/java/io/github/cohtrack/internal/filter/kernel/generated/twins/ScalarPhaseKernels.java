// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.filter.kernel.generated.twins;

import io.github.cohtrack.internal.filter.kernel.*;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import static io.github.cohtrack.internal.simd.Fused.fma;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarPhaseKernels implements PhaseKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final double TAN_EIGHTH_PI = Math.sqrt(2) - 1;
  private static final double[] ARCTANGENT = new double[18];
  static { for (int i = 0; i < ARCTANGENT.length; i++) { ARCTANGENT[i] = (i % 2 == 0 ? -1.0 : 1.0) / (35 - 2 * i); } }

  @Override public void argument(ComplexRow values, double scale, double[] out, int from, int count) {
    int i = from;
    for (; i <= from + count - WIDTH; i += WIDTH) {
      argumentLanes1(values, scale, out, i);
    }
    for (; i < from + count; i++) {
      out[i] = scale * PhaseKernels.argument(values.re()[i], values.im()[i]);
    }
  }

  private static void argumentLanes1(ComplexRow values, double scale, double[] out, int i) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double re = values.re()[i + eachLane];
      double im = values.im()[i + eachLane];
      boolean steep = Math.abs(im) > Math.abs(re);
      double small = steep ? Math.abs(re) : Math.abs(im);
      double large = steep ? Math.abs(im) : Math.abs(re);
      boolean diagonal = small > (large * ((double) TAN_EIGHTH_PI));
      double t = (diagonal ? (small - large) : small) / (diagonal ? (small + large) : large);
      double square = t * t;
      double fourth = square * square;
      double odd = (double) ARCTANGENT[0];
      double even = (double) ARCTANGENT[1];
      for (int k = 2; k < 18; k += 2) {
        odd = fma(odd, fourth, (double) ARCTANGENT[k]);
        even = fma(even, fourth, (double) ARCTANGENT[k + 1]);
      }
      double angle = fma(fma(odd, square, even), t, diagonal ? ((double) (Math.PI / 4)) : ((double) 0));
      angle = steep ? (((double) (Math.PI / 2)) - angle) : angle;
      angle = (re < ((double) 0)) ? (((double) Math.PI) - angle) : angle;
      out[i + eachLane] = angle * ((im < ((double) 0)) ? ((double) (-scale)) : ((double) scale));
    }
  }
}
