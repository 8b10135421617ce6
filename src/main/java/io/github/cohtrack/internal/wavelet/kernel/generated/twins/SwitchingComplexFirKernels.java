// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.wavelet.kernel.generated.twins;

import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.*;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingComplexFirKernels implements ComplexFirKernels {
  private static final ComplexFirKernels SCALAR = new ScalarComplexFirKernels();

  private static final class Vectors {
    static final ComplexFirKernels KERNELS = Kernels.vector(ComplexFirKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void correlate(double[] input, int[] tapOffsets, double[] taps, double gain, double[] re, double[] im, int offset, int count) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.correlate(input, tapOffsets, taps, gain, re, im, offset, count);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.correlate(input, tapOffsets, taps, gain, re, im, offset, count);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.correlate(input, tapOffsets, taps, gain, re, im, offset, count));
    }
  }
}
