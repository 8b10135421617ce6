// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.simd.generated.twins;

import io.github.cohtrack.internal.simd.*;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingFirKernels implements FirKernels {
  private static final FirKernels SCALAR = new ScalarFirKernels();

  private static final class Vectors {
    static final FirKernels KERNELS = Kernels.vector(FirKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public double dot(double[] taps, double[] samples, int from, double level) {
    if (GATE_0.isOpen()) {
      return Vectors.KERNELS.dot(taps, samples, from, level);
    }
    else if (!Handover.allowsTrials()) {
      return SCALAR.dot(taps, samples, from, level);
    }
    else {
      double[] answer = new double[1];
      GATE_0.trial(() -> answer[0] = Vectors.KERNELS.dot(taps, samples, from, level));
      return answer[0];
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void scaleRows(double[] data, int offset, int width, double[] gains) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.scaleRows(data, offset, width, gains);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.scaleRows(data, offset, width, gains);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.scaleRows(data, offset, width, gains));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void multiplyPoints(double[] batch, double[] response) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.multiplyPoints(batch, response);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.multiplyPoints(batch, response);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.multiplyPoints(batch, response));
    }
  }

  private static final Gate GATE_3 = new Gate();
  @Override public void movingMean(double[] values, int window, double[] out, int at, int count, double[] scratch) {
    if (GATE_3.isOpen()) {
      Vectors.KERNELS.movingMean(values, window, out, at, count, scratch);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.movingMean(values, window, out, at, count, scratch);
    }
    else {
      GATE_3.trial(() -> Vectors.KERNELS.movingMean(values, window, out, at, count, scratch));
    }
  }
}
