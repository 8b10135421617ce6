// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.fft.kernel.generated.twins;

import io.github.cohtrack.internal.fft.kernel.*;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingLoneFftKernels implements LoneFftKernels {
  private static final LoneFftKernels SCALAR = new ScalarLoneFftKernels();

  private static final class Vectors {
    static final LoneFftKernels KERNELS = Kernels.vector(LoneFftKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void fold(double[] data, int re, int im, int count, double[] table, double[] out, int at) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.fold(data, re, im, count, table, out, at);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.fold(data, re, im, count, table, out, at);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.fold(data, re, im, count, table, out, at));
    }
  }

  private static final Gate[] GATE_1 = Gate.forVariants();
  @Override public void transform(int count, double[] work, int at) {
    if (GATE_1[count].isOpen()) {
      Vectors.KERNELS.transform(count, work, at);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.transform(count, work, at);
    }
    else {
      GATE_1[count].trial(() -> Vectors.KERNELS.transform(count, work, at));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void interleave(double[] work, int first, int second, int count, double[] out, int at) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.interleave(work, first, second, count, out, at);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.interleave(work, first, second, count, out, at);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.interleave(work, first, second, count, out, at));
    }
  }
}
