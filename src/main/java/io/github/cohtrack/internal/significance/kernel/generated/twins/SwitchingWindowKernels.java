// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.significance.kernel.generated.twins;

import io.github.cohtrack.internal.significance.kernel.*;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingWindowKernels implements WindowKernels {
  private static final WindowKernels SCALAR = new ScalarWindowKernels();

  private static final class Vectors {
    static final WindowKernels KERNELS = Kernels.vector(WindowKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void slide(Series first, Series second, int[] yAt, int firstLane, int from, int count, double[] block, double[] totals) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.slide(first, second, yAt, firstLane, from, count, block, totals);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.slide(first, second, yAt, firstLane, from, count, block, totals);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.slide(first, second, yAt, firstLane, from, count, block, totals));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void toPhasors(double[] re, double[] im, int from, int count) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.toPhasors(re, im, from, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.toPhasors(re, im, from, count);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.toPhasors(re, im, from, count));
    }
  }
}
