// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.oscillation.kernel.generated.twins;

import io.github.cohtrack.internal.oscillation.kernel.*;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingOscillatorKernels implements OscillatorKernels {
  private static final OscillatorKernels SCALAR = new ScalarOscillatorKernels();

  private static final class Vectors {
    static final OscillatorKernels KERNELS = Kernels.vector(OscillatorKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void nearest(Tuning tuning, ComplexRow[] poles, int own, ComplexRow nearest, double[] fallback) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.nearest(tuning, poles, own, nearest, fallback);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.nearest(tuning, poles, own, nearest, fallback);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.nearest(tuning, poles, own, nearest, fallback));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void cancel(Tuning tuning, ComplexRow other, ComplexRow own, double[] fallback, ComplexRow taps, int rows) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.cancel(tuning, other, own, fallback, taps, rows);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.cancel(tuning, other, own, fallback, taps, rows);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.cancel(tuning, other, own, fallback, taps, rows));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void resonate(Tuning tuning, ComplexRow pole, Resonator state, ComplexRow input, int inputRow, ComplexRow out, int outRow) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.resonate(tuning, pole, state, input, inputRow, out, outRow);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.resonate(tuning, pole, state, input, inputRow, out, outRow);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.resonate(tuning, pole, state, input, inputRow, out, outRow));
    }
  }

  private static final Gate GATE_3 = new Gate();
  @Override public void steer(Tuning tuning, Resonator state, ComplexRow pole, ComplexRow trail, int row) {
    if (GATE_3.isOpen()) {
      Vectors.KERNELS.steer(tuning, state, pole, trail, row);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.steer(tuning, state, pole, trail, row);
    }
    else {
      GATE_3.trial(() -> Vectors.KERNELS.steer(tuning, state, pole, trail, row));
    }
  }

  private static final Gate GATE_4 = new Gate();
  @Override public void weighChannel(Tuning tuning, Resonator state, ComplexRow pole, ComplexRow offsets, double[] weights, int row) {
    if (GATE_4.isOpen()) {
      Vectors.KERNELS.weighChannel(tuning, state, pole, offsets, weights, row);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.weighChannel(tuning, state, pole, offsets, weights, row);
    }
    else {
      GATE_4.trial(() -> Vectors.KERNELS.weighChannel(tuning, state, pole, offsets, weights, row));
    }
  }

  private static final Gate GATE_5 = new Gate();
  @Override public void turn(Tuning tuning, double[] angles, double[] weights, int channels, ComplexRow pole) {
    if (GATE_5.isOpen()) {
      Vectors.KERNELS.turn(tuning, angles, weights, channels, pole);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.turn(tuning, angles, weights, channels, pole);
    }
    else {
      GATE_5.trial(() -> Vectors.KERNELS.turn(tuning, angles, weights, channels, pole));
    }
  }
}
