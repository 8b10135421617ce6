// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.fft.kernel.generated.twins;

import io.github.cohtrack.internal.fft.kernel.*;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingFftKernels implements FftKernels {
  private static final FftKernels SCALAR = new ScalarFftKernels();

  private static final class Vectors {
    static final FftKernels KERNELS = Kernels.vector(FftKernels.class);
  }

  @Override public int width() {
    return SCALAR.width();
  }

  private static final Gate[] GATE_1 = Gate.forVariants();
  @Override public void first(int radix, double[] data, int re, int im, int step, int count, double[] work, int at) {
    if (GATE_1[radix].isOpen()) {
      Vectors.KERNELS.first(radix, data, re, im, step, count, work, at);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.first(radix, data, re, im, step, count, work, at);
    }
    else {
      GATE_1[radix].trial(() -> Vectors.KERNELS.first(radix, data, re, im, step, count, work, at));
    }
  }

  private static final Gate[] GATE_2 = Gate.forVariants();
  @Override public void join(int radix, double[] work, int at, int pitch, int count, double[] twiddles, double[] out, int re, int im, int step) {
    if (GATE_2[radix].isOpen()) {
      Vectors.KERNELS.join(radix, work, at, pitch, count, twiddles, out, re, im, step);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.join(radix, work, at, pitch, count, twiddles, out, re, im, step);
    }
    else {
      GATE_2[radix].trial(() -> Vectors.KERNELS.join(radix, work, at, pitch, count, twiddles, out, re, im, step));
    }
  }

  private static final Gate GATE_3 = new Gate();
  @Override public void multiply(double[] data, int re, int im, int step, double[] factors, double[] out, int outRe, int outIm, int outStep) {
    if (GATE_3.isOpen()) {
      Vectors.KERNELS.multiply(data, re, im, step, factors, out, outRe, outIm, outStep);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.multiply(data, re, im, step, factors, out, outRe, outIm, outStep);
    }
    else {
      GATE_3.trial(() -> Vectors.KERNELS.multiply(data, re, im, step, factors, out, outRe, outIm, outStep));
    }
  }

  private static final Gate GATE_4 = new Gate();
  @Override public void multiplyWithTable(double[] data, int re, int im, int step, double[] factors, double[] table, int tableRe, int tableIm) {
    if (GATE_4.isOpen()) {
      Vectors.KERNELS.multiplyWithTable(data, re, im, step, factors, table, tableRe, tableIm);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.multiplyWithTable(data, re, im, step, factors, table, tableRe, tableIm);
    }
    else {
      GATE_4.trial(() -> Vectors.KERNELS.multiplyWithTable(data, re, im, step, factors, table, tableRe, tableIm));
    }
  }
}
