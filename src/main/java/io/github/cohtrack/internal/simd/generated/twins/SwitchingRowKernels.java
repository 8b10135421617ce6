// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.simd.generated.twins;

import io.github.cohtrack.internal.simd.*;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingRowKernels implements RowKernels {
  private static final RowKernels SCALAR = new ScalarRowKernels();

  private static final class Vectors {
    static final RowKernels KERNELS = Kernels.vector(RowKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public double sum(double[] row, int at, int count) {
    if (GATE_0.isOpen()) {
      return Vectors.KERNELS.sum(row, at, count);
    }
    else if (!Handover.allowsTrials()) {
      return SCALAR.sum(row, at, count);
    }
    else {
      double[] answer = new double[1];
      GATE_0.trial(() -> answer[0] = Vectors.KERNELS.sum(row, at, count));
      return answer[0];
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void moveToward(double[] from, int fromAt, double[] to, int toAt, double weight, double[] out, int outAt, int count) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.moveToward(from, fromAt, to, toAt, weight, out, outAt, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.moveToward(from, fromAt, to, toAt, weight, out, outAt, count);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.moveToward(from, fromAt, to, toAt, weight, out, outAt, count));
    }
  }
}
