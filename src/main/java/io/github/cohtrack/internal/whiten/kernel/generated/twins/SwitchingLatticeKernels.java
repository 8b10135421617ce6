// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.whiten.kernel.generated.twins;

import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.whiten.kernel.*;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingLatticeKernels implements LatticeKernels {
  private static final LatticeKernels SCALAR = new ScalarLatticeKernels();

  private static final class Vectors {
    static final LatticeKernels KERNELS = Kernels.vector(LatticeKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void advance(double[] forward, int forwardAt, double[] backward, int rows, double k, double[] sums, int sumsAt) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.advance(forward, forwardAt, backward, rows, k, sums, sumsAt);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.advance(forward, forwardAt, backward, rows, k, sums, sumsAt);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.advance(forward, forwardAt, backward, rows, k, sums, sumsAt));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void respond(double k, double[] halfCos, double[] halfSin, double[] re, double[] im) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.respond(k, halfCos, halfSin, re, im);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.respond(k, halfCos, halfSin, re, im);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.respond(k, halfCos, halfSin, re, im));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void centre(double[] in, int inAt, double level, double rounder, double[] out, int outAt, int count) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.centre(in, inAt, level, rounder, out, outAt, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.centre(in, inAt, level, rounder, out, outAt, count);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.centre(in, inAt, level, rounder, out, outAt, count));
    }
  }
}
