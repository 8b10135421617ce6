// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.wavelet.kernel.generated.twins;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.*;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingPrimeFactorKernels implements PrimeFactorKernels {
  private static final PrimeFactorKernels SCALAR = new ScalarPrimeFactorKernels();

  private static final class Vectors {
    static final PrimeFactorKernels KERNELS = Kernels.vector(PrimeFactorKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void filterAndEights(ComplexRow folded, int first, double[] response, double[] work, int workAt) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.filterAndEights(folded, first, response, work, workAt);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.filterAndEights(folded, first, response, work, workAt);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.filterAndEights(folded, first, response, work, workAt));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void eights(double[] work, int workAt) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.eights(work, workAt);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.eights(work, workAt);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.eights(work, workAt));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void nines(double[] work, int workAt) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.nines(work, workAt);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.nines(work, workAt);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.nines(work, workAt));
    }
  }

  private static final Gate GATE_3 = new Gate();
  @Override public void fives(double[] work, int workAt) {
    if (GATE_3.isOpen()) {
      Vectors.KERNELS.fives(work, workAt);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.fives(work, workAt);
    }
    else {
      GATE_3.trial(() -> Vectors.KERNELS.fives(work, workAt));
    }
  }

  private static final Gate GATE_4 = new Gate();
  @Override public void fivesAndProducts(double[] x, double[] y, int workAt, double[] powers, double[] cross, int sumsAt) {
    if (GATE_4.isOpen()) {
      Vectors.KERNELS.fivesAndProducts(x, y, workAt, powers, cross, sumsAt);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.fivesAndProducts(x, y, workAt, powers, cross, sumsAt);
    }
    else {
      GATE_4.trial(() -> Vectors.KERNELS.fivesAndProducts(x, y, workAt, powers, cross, sumsAt));
    }
  }
}
