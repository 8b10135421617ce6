// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.ztrack.kernel.generated.twins;

import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.ztrack.kernel.*;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingTableKernels implements TableKernels {
  private static final TableKernels SCALAR = new ScalarTableKernels();

  private static final class Vectors {
    static final TableKernels KERNELS = Kernels.vector(TableKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void lookUp(double[] pieces, double origin, double scale, double[] row, int at, double[] out, int outAt, int count) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.lookUp(pieces, origin, scale, row, at, out, outAt, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.lookUp(pieces, origin, scale, row, at, out, outAt, count);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.lookUp(pieces, origin, scale, row, at, out, outAt, count));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void saturate(double[] p, double[] q, double origin, double reach, double[] values, int at, int count) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.saturate(p, q, origin, reach, values, at, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.saturate(p, q, origin, reach, values, at, count);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.saturate(p, q, origin, reach, values, at, count));
    }
  }
}
