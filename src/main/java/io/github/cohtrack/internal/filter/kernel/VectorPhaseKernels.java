package io.github.cohtrack.internal.filter.kernel;

import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import io.github.cohtrack.internal.simd.ComplexRow;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

final class VectorPhaseKernels implements PhaseKernels {
  private static final double TAN_EIGHTH_PI = Math.sqrt(2) - 1;

  /** atan(t)/t in powers of t², the highest first, for |t| up to tan(π/8). */
  private static final double[] ARCTANGENT = new double[18];

  static {
    for (int i = 0; i < ARCTANGENT.length; i++) {
      ARCTANGENT[i] = (i % 2 == 0 ? -1.0 : 1.0) / (35 - 2 * i);
    }
  }

  /** Folds the angle to within π/8 of 0 or π/4, with one division, and sums a series. */
  @Override
  public void argument(ComplexRow values, double scale, double[] out, int from, int count) {
    int i = from;
    for (; i <= from + count - WIDTH; i += WIDTH) {
      DoubleVector re = fromArray(DOUBLES, values.re(), i);
      DoubleVector im = fromArray(DOUBLES, values.im(), i);
      VectorMask<Double> steep = im.abs().compare(GT, re.abs());
      DoubleVector small = im.abs().blend(re.abs(), steep);
      DoubleVector large = re.abs().blend(im.abs(), steep);
      VectorMask<Double> diagonal = small.compare(GT, large.mul(broadcast(DOUBLES, TAN_EIGHTH_PI)));
      DoubleVector t =
          small.blend(small.sub(large), diagonal).div(large.blend(small.add(large), diagonal));
      DoubleVector square = t.mul(t);
      DoubleVector fourth = square.mul(square);
      DoubleVector odd = broadcast(DOUBLES, ARCTANGENT[0]);
      DoubleVector even = broadcast(DOUBLES, ARCTANGENT[1]);
      for (int k = 2; k < 18; k += 2) {
        odd = odd.fma(fourth, broadcast(DOUBLES, ARCTANGENT[k]));
        even = even.fma(fourth, broadcast(DOUBLES, ARCTANGENT[k + 1]));
      }
      DoubleVector angle =
          odd.fma(square, even)
              .fma(t, broadcast(DOUBLES, 0).blend(broadcast(DOUBLES, Math.PI / 4), diagonal));
      angle = angle.blend(broadcast(DOUBLES, Math.PI / 2).sub(angle), steep);
      angle =
          angle.blend(
              broadcast(DOUBLES, Math.PI).sub(angle), re.compare(LT, broadcast(DOUBLES, 0)));
      angle
          .mul(
              broadcast(DOUBLES, scale)
                  .blend(broadcast(DOUBLES, -scale), im.compare(LT, broadcast(DOUBLES, 0))))
          .intoArray(out, i);
    }
    for (; i < from + count; i++) {
      out[i] = scale * PhaseKernels.argument(values.re()[i], values.im()[i]);
    }
  }
}
