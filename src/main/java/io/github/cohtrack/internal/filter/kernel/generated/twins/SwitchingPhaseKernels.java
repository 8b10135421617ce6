// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.filter.kernel.generated.twins;

import io.github.cohtrack.internal.filter.kernel.*;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingPhaseKernels implements PhaseKernels {
  private static final PhaseKernels SCALAR = new ScalarPhaseKernels();

  private static final class Vectors {
    static final PhaseKernels KERNELS = Kernels.vector(PhaseKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void argument(ComplexRow values, double scale, double[] out, int from, int count) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.argument(values, scale, out, from, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.argument(values, scale, out, from, count);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.argument(values, scale, out, from, count));
    }
  }
}
