// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.ztrack.kernel.generated.twins;

import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.ztrack.kernel.*;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingForwardKernels implements ForwardKernels {
  private static final ForwardKernels SCALAR = new ScalarForwardKernels();

  private static final class Vectors {
    static final ForwardKernels KERNELS = Kernels.vector(ForwardKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public double weightedSum(double[] z, int at, double[] weights) {
    if (GATE_0.isOpen()) {
      return Vectors.KERNELS.weightedSum(z, at, weights);
    }
    else if (!Handover.allowsTrials()) {
      return SCALAR.weightedSum(z, at, weights);
    }
    else {
      double[] answer = new double[1];
      GATE_0.trial(() -> answer[0] = Vectors.KERNELS.weightedSum(z, at, weights));
      return answer[0];
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public double moveAndMeasure(double[] state, double gain, double[] z, int at, int next, double[] weights) {
    if (GATE_1.isOpen()) {
      return Vectors.KERNELS.moveAndMeasure(state, gain, z, at, next, weights);
    }
    else if (!Handover.allowsTrials()) {
      return SCALAR.moveAndMeasure(state, gain, z, at, next, weights);
    }
    else {
      double[] answer = new double[1];
      GATE_1.trial(() -> answer[0] = Vectors.KERNELS.moveAndMeasure(state, gain, z, at, next, weights));
      return answer[0];
    }
  }
}
