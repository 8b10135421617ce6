// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.segment.kernel.generated.twins;

import io.github.cohtrack.internal.segment.kernel.*;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingSegmentKernels implements SegmentKernels {
  private static final SegmentKernels SCALAR = new ScalarSegmentKernels();

  private static final class Vectors {
    static final SegmentKernels KERNELS = Kernels.vector(SegmentKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void findLevel(double[] rows, int length, double[] level, double[] energy) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.findLevel(rows, length, level, energy);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.findLevel(rows, length, level, energy);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.findLevel(rows, length, level, energy));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void rectify(double[] rows, int length, double[] level, double[] energy) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.rectify(rows, length, level, energy);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.rectify(rows, length, level, energy);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.rectify(rows, length, level, energy));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void removeLine(double[] rows, int length, double[] level, double[] energy) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.removeLine(rows, length, level, energy);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.removeLine(rows, length, level, energy);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.removeLine(rows, length, level, energy));
    }
  }

  private static final Gate GATE_3 = new Gate();
  @Override public void taper(double[] rows, double[] level, double[] real, double[] imaginary, double[] spectra, int offset) {
    if (GATE_3.isOpen()) {
      Vectors.KERNELS.taper(rows, level, real, imaginary, spectra, offset);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.taper(rows, level, real, imaginary, spectra, offset);
    }
    else {
      GATE_3.trial(() -> Vectors.KERNELS.taper(rows, level, real, imaginary, spectra, offset));
    }
  }

  private static final Gate GATE_4 = new Gate();
  @Override public void evenness(double[] rows, int length, int spacing, double jump, double[] out) {
    if (GATE_4.isOpen()) {
      Vectors.KERNELS.evenness(rows, length, spacing, jump, out);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.evenness(rows, length, spacing, jump, out);
    }
    else {
      GATE_4.trial(() -> Vectors.KERNELS.evenness(rows, length, spacing, jump, out));
    }
  }

  private static final Gate GATE_5 = new Gate();
  @Override public void power(double[] spectra, int length, int pairs, int firstBin, int bins, double[] out) {
    if (GATE_5.isOpen()) {
      Vectors.KERNELS.power(spectra, length, pairs, firstBin, bins, out);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.power(spectra, length, pairs, firstBin, bins, out);
    }
    else {
      GATE_5.trial(() -> Vectors.KERNELS.power(spectra, length, pairs, firstBin, bins, out));
    }
  }

  private static final Gate GATE_6 = new Gate();
  @Override public void cross(double[] x, double[] y, int length, int pairs, int bins, double[] re, double[] im) {
    if (GATE_6.isOpen()) {
      Vectors.KERNELS.cross(x, y, length, pairs, bins, re, im);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.cross(x, y, length, pairs, bins, re, im);
    }
    else {
      GATE_6.trial(() -> Vectors.KERNELS.cross(x, y, length, pairs, bins, re, im));
    }
  }

  private static final Gate GATE_7 = new Gate();
  @Override public void fisherZ(double[] x, int xBin, double[] y, int yBin, int length, int pairs, int bins, double[] out, int outAt) {
    if (GATE_7.isOpen()) {
      Vectors.KERNELS.fisherZ(x, xBin, y, yBin, length, pairs, bins, out, outAt);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.fisherZ(x, xBin, y, yBin, length, pairs, bins, out, outAt);
    }
    else {
      GATE_7.trial(() -> Vectors.KERNELS.fisherZ(x, xBin, y, yBin, length, pairs, bins, out, outAt));
    }
  }
}
