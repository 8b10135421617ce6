// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.wavelet.kernel.generated.twins;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Gate;
import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.kernel.*;

/** Runs each kernel on its scalar twin until the vector twin has been compiled. */
public final class SwitchingWaveletKernels implements WaveletKernels {
  private static final WaveletKernels SCALAR = new ScalarWaveletKernels();

  private static final class Vectors {
    static final WaveletKernels KERNELS = Kernels.vector(WaveletKernels.class);
  }

  private static final Gate GATE_0 = new Gate();
  @Override public void lastButterfly(double[] columns, int columnLength, ComplexRow twiddles, int from, int count, ComplexRow spectrum) {
    if (GATE_0.isOpen()) {
      Vectors.KERNELS.lastButterfly(columns, columnLength, twiddles, from, count, spectrum);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.lastButterfly(columns, columnLength, twiddles, from, count, spectrum);
    }
    else {
      GATE_0.trial(() -> Vectors.KERNELS.lastButterfly(columns, columnLength, twiddles, from, count, spectrum));
    }
  }

  private static final Gate GATE_1 = new Gate();
  @Override public void filter(ComplexRow spectrum, double[] response, int firstBin, int bins, double[] series, int points) {
    if (GATE_1.isOpen()) {
      Vectors.KERNELS.filter(spectrum, response, firstBin, bins, series, points);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.filter(spectrum, response, firstBin, bins, series, points);
    }
    else {
      GATE_1.trial(() -> Vectors.KERNELS.filter(spectrum, response, firstBin, bins, series, points));
    }
  }

  private static final Gate GATE_2 = new Gate();
  @Override public void filterBoth(ComplexRow x, ComplexRow y, double[] response, int firstBin, int bins, double[] seriesX, double[] seriesY, int points) {
    if (GATE_2.isOpen()) {
      Vectors.KERNELS.filterBoth(x, y, response, firstBin, bins, seriesX, seriesY, points);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.filterBoth(x, y, response, firstBin, bins, seriesX, seriesY, points);
    }
    else {
      GATE_2.trial(() -> Vectors.KERNELS.filterBoth(x, y, response, firstBin, bins, seriesX, seriesY, points));
    }
  }

  private static final Gate GATE_3 = new Gate();
  @Override public void resample(double[] source, int sourcePoints, ComplexRow factors, int highestBin, double[] series, int points) {
    if (GATE_3.isOpen()) {
      Vectors.KERNELS.resample(source, sourcePoints, factors, highestBin, series, points);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.resample(source, sourcePoints, factors, highestBin, series, points);
    }
    else {
      GATE_3.trial(() -> Vectors.KERNELS.resample(source, sourcePoints, factors, highestBin, series, points));
    }
  }

  private static final Gate GATE_4 = new Gate();
  @Override public void addProducts(double[] x, double[] y, int points, boolean first, double[] powers, double[] cross) {
    if (GATE_4.isOpen()) {
      Vectors.KERNELS.addProducts(x, y, points, first, powers, cross);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.addProducts(x, y, points, first, powers, cross);
    }
    else {
      GATE_4.trial(() -> Vectors.KERNELS.addProducts(x, y, points, first, powers, cross));
    }
  }

  private static final Gate GATE_5 = new Gate();
  @Override public boolean withinRange(double[] powers, int points, int used, double range) {
    if (GATE_5.isOpen()) {
      return Vectors.KERNELS.withinRange(powers, points, used, range);
    }
    else if (!Handover.allowsTrials()) {
      return SCALAR.withinRange(powers, points, used, range);
    }
    else {
      boolean[] answer = new boolean[1];
      GATE_5.trial(() -> answer[0] = Vectors.KERNELS.withinRange(powers, points, used, range));
      return answer[0];
    }
  }

  private static final Gate GATE_6 = new Gate();
  @Override public void toCoherence(double[] powers, double[] cross, int points, double scaleX, double scaleY) {
    if (GATE_6.isOpen()) {
      Vectors.KERNELS.toCoherence(powers, cross, points, scaleX, scaleY);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.toCoherence(powers, cross, points, scaleX, scaleY);
    }
    else {
      GATE_6.trial(() -> Vectors.KERNELS.toCoherence(powers, cross, points, scaleX, scaleY));
    }
  }

  private static final Gate GATE_7 = new Gate();
  @Override public void store(double[] series, int points, int width, double[] re, double[] im, int cell, int stride) {
    if (GATE_7.isOpen()) {
      Vectors.KERNELS.store(series, points, width, re, im, cell, stride);
    }
    else if (!Handover.allowsTrials()) {
      SCALAR.store(series, points, width, re, im, cell, stride);
    }
    else {
      GATE_7.trial(() -> Vectors.KERNELS.store(series, points, width, re, im, cell, stride));
    }
  }
}
