// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.simd.generated.twins;

import io.github.cohtrack.internal.simd.*;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingElementaryKernels implements ElementaryKernels {
  private static final ElementaryKernels SCALAR = new ScalarElementaryKernels();

  private static final class Vectors {
    static final ElementaryKernels KERNELS = Kernels.vector(ElementaryKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void log(double[] values, int offset, int count) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.log(values, offset, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.log(values, offset, count);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.log(values, offset, count));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void exp(double[] values, int offset, int count) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.exp(values, offset, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.exp(values, offset, count);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.exp(values, offset, count));
    }
  }
}
