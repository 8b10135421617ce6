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
  @Override public void sumParts(Series x, int xAt, Series y, int yAt, int[] ends, int count, double[] block) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.sumParts(x, xAt, y, yAt, ends, count, block);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.sumParts(x, xAt, y, yAt, ends, count, block);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.sumParts(x, xAt, y, yAt, ends, count, block));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void sumValues(Series x, int xAt, Series y, int yAt, int count, double[] block) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.sumValues(x, xAt, y, yAt, count, block);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.sumValues(x, xAt, y, yAt, count, block);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.sumValues(x, xAt, y, yAt, count, block));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void addToTotals(double[] xScale, int xAt, double[] yScale, int yAt, int[] ends, int count, double[] block, double[] totals) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.addToTotals(xScale, xAt, yScale, yAt, ends, count, block, totals);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.addToTotals(xScale, xAt, yScale, yAt, ends, count, block, totals);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.addToTotals(xScale, xAt, yScale, yAt, ends, count, block, totals));
    }
  }

  private static final Gate GATE_3 = new Gate();
  @Override public void pick(double[] block, int window, double xScale, double[] yScale, int yAt, double[] magnitudes, double[] coherences, int at) {
    if (GATE_3.isOpen()) {
      Vectors.KERNELS.pick(block, window, xScale, yScale, yAt, magnitudes, coherences, at);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.pick(block, window, xScale, yScale, yAt, magnitudes, coherences, at);
    }
    else {
      GATE_3.trial(() -> Vectors.KERNELS.pick(block, window, xScale, yScale, yAt, magnitudes, coherences, at));
    }
  }

  private static final Gate GATE_4 = new Gate();
  @Override public void toPhasors(double[] re, double[] im, int from, int count) {
    if (GATE_4.isOpen()) {
      Vectors.KERNELS.toPhasors(re, im, from, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.toPhasors(re, im, from, count);
    }
    else {
      GATE_4.trial(() -> Vectors.KERNELS.toPhasors(re, im, from, count));
    }
  }
}
