package io.github.cohtrack.internal.filter.kernel;

import io.github.cohtrack.internal.simd.ComplexRow;

final class ScalarPhaseKernels implements PhaseKernels {
  @Override
  public void argument(ComplexRow values, double scale, double[] out, int from, int count) {
    for (int i = from; i < from + count; i++) {
      out[i] = scale * argument(values.re()[i], values.im()[i]);
    }
  }

  static double argument(double re, double im) {
    return re == 0 && im == 0 ? Double.NaN : Math.atan2(im, re);
  }
}
