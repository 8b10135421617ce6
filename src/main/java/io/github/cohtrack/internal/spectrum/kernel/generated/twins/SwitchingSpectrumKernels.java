// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.spectrum.kernel.generated.twins;

import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.spectrum.kernel.*;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingSpectrumKernels implements SpectrumKernels {
  private static final SpectrumKernels SCALAR = new ScalarSpectrumKernels();

  private static final class Vectors {
    static final SpectrumKernels KERNELS = Kernels.vector(SpectrumKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void filter(double[] z, int zAt, double[] offset, double[] r, int column, double alpha, double[] x, double[] p, double[] q, int before, int at, int count) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.filter(z, zAt, offset, r, column, alpha, x, p, q, before, at, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.filter(z, zAt, offset, r, column, alpha, x, p, q, before, at, count);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.filter(z, zAt, offset, r, column, alpha, x, p, q, before, at, count));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void smooth(double[] x, double[] p, double[] q, int at, int next, double[] smoothX, double[] smoothP, int later, int out, int count) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.smooth(x, p, q, at, next, smoothX, smoothP, later, out, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.smooth(x, p, q, at, next, smoothX, smoothP, later, out, count);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.smooth(x, p, q, at, next, smoothX, smoothP, later, out, count));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void shareOut(double[] row, int at, double share, double[] early, double[] late, int count) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.shareOut(row, at, share, early, late, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.shareOut(row, at, share, early, late, count);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.shareOut(row, at, share, early, late, count));
    }
  }

  private static final Gate GATE_3 = new Gate();
  @Override public void scale(double[] row, int at, double share, double[] early, double[] late, int count) {
    if (GATE_3.isOpen()) {
      Vectors.KERNELS.scale(row, at, share, early, late, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.scale(row, at, share, early, late, count);
    }
    else {
      GATE_3.trial(() -> Vectors.KERNELS.scale(row, at, share, early, late, count));
    }
  }
}
