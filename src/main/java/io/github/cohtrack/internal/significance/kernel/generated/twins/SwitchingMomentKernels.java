// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.significance.kernel.generated.twins;

import io.github.cohtrack.internal.significance.kernel.*;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingMomentKernels implements MomentKernels {
  private static final MomentKernels SCALAR = new ScalarMomentKernels();

  private static final class Vectors {
    static final MomentKernels KERNELS = Kernels.vector(MomentKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void lagProducts(double[] re, double[] im, int from, int lag, int count, double[] out, int outAt) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.lagProducts(re, im, from, lag, count, out, outAt);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.lagProducts(re, im, from, lag, count, out, outAt);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.lagProducts(re, im, from, lag, count, out, outAt));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void lagSums(double[] re, double[] im, int from, int lag, int count, double[] out) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.lagSums(re, im, from, lag, count, out);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.lagSums(re, im, from, lag, count, out);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.lagSums(re, im, from, lag, count, out));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void correlate(double[] one, int oneAt, double[] rows, int rowsAt, int count, double[] out, int outAt) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.correlate(one, oneAt, rows, rowsAt, count, out, outAt);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.correlate(one, oneAt, rows, rowsAt, count, out, outAt);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.correlate(one, oneAt, rows, rowsAt, count, out, outAt));
    }
  }

  private static final Gate GATE_3 = new Gate();
  @Override public void products(double[] one, double[] rows, int count, double[] out, boolean add) {
    if (GATE_3.isOpen()) {
      Vectors.KERNELS.products(one, rows, count, out, add);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.products(one, rows, count, out, add);
    }
    else {
      GATE_3.trial(() -> Vectors.KERNELS.products(one, rows, count, out, add));
    }
  }

  private static final Gate GATE_4 = new Gate();
  @Override public void add(double[] rows, int rowsAt, int count, double[] out, int outAt) {
    if (GATE_4.isOpen()) {
      Vectors.KERNELS.add(rows, rowsAt, count, out, outAt);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.add(rows, rowsAt, count, out, outAt);
    }
    else {
      GATE_4.trial(() -> Vectors.KERNELS.add(rows, rowsAt, count, out, outAt));
    }
  }

  private static final Gate GATE_5 = new Gate();
  @Override public void divideByOverlap(double[] rows, int at, int reach, int length, int a, int b) {
    if (GATE_5.isOpen()) {
      Vectors.KERNELS.divideByOverlap(rows, at, reach, length, a, b);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.divideByOverlap(rows, at, reach, length, a, b);
    }
    else {
      GATE_5.trial(() -> Vectors.KERNELS.divideByOverlap(rows, at, reach, length, a, b));
    }
  }

  private static final Gate GATE_6 = new Gate();
  @Override public void weightedExcess(double[] first, double[] second, int at, int count, double[] expected, double[] table, int tableAt, int span, int back, double[] sums) {
    if (GATE_6.isOpen()) {
      Vectors.KERNELS.weightedExcess(first, second, at, count, expected, table, tableAt, span, back, sums);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.weightedExcess(first, second, at, count, expected, table, tableAt, span, back, sums);
    }
    else {
      GATE_6.trial(() -> Vectors.KERNELS.weightedExcess(first, second, at, count, expected, table, tableAt, span, back, sums));
    }
  }

  private static final Gate GATE_7 = new Gate();
  @Override public void intervalPowers(double[] re, double[] im, int from, int steps, double[] weights, double last, double[] sums) {
    if (GATE_7.isOpen()) {
      Vectors.KERNELS.intervalPowers(re, im, from, steps, weights, last, sums);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.intervalPowers(re, im, from, steps, weights, last, sums);
    }
    else {
      GATE_7.trial(() -> Vectors.KERNELS.intervalPowers(re, im, from, steps, weights, last, sums));
    }
  }
}
