// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.lsw.kernel.generated.twins;

import io.github.cohtrack.internal.lsw.kernel.*;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingLswKernels implements LswKernels {
  private static final LswKernels SCALAR = new ScalarLswKernels();

  private static final class Vectors {
    static final LswKernels KERNELS = Kernels.vector(LswKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void filter(double[] taps, double gain, int dilation, double[] in, int from, double[] out, int at, int count) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.filter(taps, gain, dilation, in, from, out, at, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.filter(taps, gain, dilation, in, from, out, at, count);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.filter(taps, gain, dilation, in, from, out, at, count));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void correct(double[][] matrix, double[][] x, double[][] y, double[][] cross, int from, int count, double[] scratch) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.correct(matrix, x, y, cross, from, count, scratch);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.correct(matrix, x, y, cross, from, count, scratch);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.correct(matrix, x, y, cross, from, count, scratch));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void correlate(double[] x, double[] y, double[] cross, int from, double[] out, int count) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.correlate(x, y, cross, from, out, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.correlate(x, y, cross, from, out, count);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.correlate(x, y, cross, from, out, count));
    }
  }
}
