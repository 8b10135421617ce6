package io.github.cohtrack.internal.segment.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static io.github.cohtrack.internal.simd.Species.DOUBLES;
import static io.github.cohtrack.internal.simd.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import io.github.cohtrack.internal.simd.VectorElementaryKernels;
import jdk.incubator.vector.DoubleVector;

final class VectorSegmentKernels implements SegmentKernels {
  private static final int POINT = 2 * WIDTH;

  @Override
  public void removeMean(double[] rows, int length, double[] energy) {
    int end = PAD + length * WIDTH;
    // Summing differences from the first sample keeps a large offset out of the rounding.
    DoubleVector first = fromArray(DOUBLES, rows, PAD);
    DoubleVector sum = zero(DOUBLES);
    for (int i = PAD; i < end; i += WIDTH) {
      sum = sum.add(fromArray(DOUBLES, rows, i).sub(first));
    }
    DoubleVector mean = sum.div(length);
    DoubleVector squares = zero(DOUBLES);
    for (int i = PAD; i < end; i += WIDTH) {
      DoubleVector centred = fromArray(DOUBLES, rows, i).sub(first).sub(mean);
      centred.intoArray(rows, i);
      squares = squares.add(centred.mul(centred));
    }
    squares.intoArray(energy, 0);
  }

  @Override
  public void rectify(double[] rows, int length, double[] energy) {
    DoubleVector first = fromArray(DOUBLES, rows, PAD).abs();
    DoubleVector squares = zero(DOUBLES);
    for (int i = PAD; i < PAD + length * WIDTH; i += WIDTH) {
      DoubleVector size = fromArray(DOUBLES, rows, i).abs();
      size.intoArray(rows, i);
      DoubleVector change = size.sub(first);
      squares = squares.add(change.mul(change));
    }
    squares.intoArray(energy, 0);
  }

  @Override
  public void removeSlope(double[] rows, int length, double[] energy) {
    double centre = (length - 1) / 2.0;
    double squaredDistancesFromCentre = length * ((double) length * length - 1) / 12;
    DoubleVector moment = zero(DOUBLES);
    for (int n = 0; n < length; n++) {
      moment = moment.add(fromArray(DOUBLES, rows, PAD + n * WIDTH).mul(n - centre));
    }
    DoubleVector slope = moment.div(squaredDistancesFromCentre);
    DoubleVector squares = zero(DOUBLES);
    for (int n = 0; n < length; n++) {
      DoubleVector residual = fromArray(DOUBLES, rows, PAD + n * WIDTH).sub(slope.mul(n - centre));
      residual.intoArray(rows, PAD + n * WIDTH);
      squares = squares.add(residual.mul(residual));
    }
    squares.intoArray(energy, 0);
  }

  @Override
  public void taper(
      double[] rows, double[] real, double[] imaginary, double[] spectra, int offset) {
    for (int n = 0; n < real.length; n++) {
      DoubleVector samples = fromArray(DOUBLES, rows, PAD + n * WIDTH);
      samples.mul(real[n]).intoArray(spectra, offset + n * POINT);
      samples.mul(imaginary[n]).intoArray(spectra, offset + n * POINT + WIDTH);
    }
  }

  @Override
  public void power(double[] spectra, int length, int pairs, int firstBin, int bins, double[] out) {
    for (int row = 0; row < bins; row++) {
      int bin = firstBin + row;
      int j = PAD + bin * POINT;
      int m = PAD + (bin == 0 ? 0 : length - bin) * POINT;
      DoubleVector sum = zero(DOUBLES);
      for (int pair = 0; pair < pairs; pair++, j += length * POINT, m += length * POINT) {
        DoubleVector a = fromArray(DOUBLES, spectra, j);
        DoubleVector b = fromArray(DOUBLES, spectra, j + WIDTH);
        DoubleVector e = fromArray(DOUBLES, spectra, m);
        DoubleVector f = fromArray(DOUBLES, spectra, m + WIDTH);
        sum = a.fma(a, b.fma(b, e.fma(e, f.fma(f, sum))));
      }
      sum.mul(0.5).add(Double.MIN_NORMAL).intoArray(out, PAD + row * WIDTH);
    }
  }

  @Override
  public void cross(
      double[] x, double[] y, int length, int pairs, int bins, double[] re, double[] im) {
    for (int row = 0; row < bins; row++) {
      int j = PAD + (row + 1) * POINT;
      int m = PAD + (length - row - 1) * POINT;
      DoubleVector inPhase = zero(DOUBLES);
      DoubleVector lead = zero(DOUBLES);
      DoubleVector lag = zero(DOUBLES);
      for (int pair = 0; pair < pairs; pair++, j += length * POINT, m += length * POINT) {
        DoubleVector a = fromArray(DOUBLES, x, j);
        DoubleVector b = fromArray(DOUBLES, x, j + WIDTH);
        DoubleVector c = fromArray(DOUBLES, y, j);
        DoubleVector d = fromArray(DOUBLES, y, j + WIDTH);
        DoubleVector e = fromArray(DOUBLES, x, m);
        DoubleVector f = fromArray(DOUBLES, x, m + WIDTH);
        DoubleVector g = fromArray(DOUBLES, y, m);
        DoubleVector h = fromArray(DOUBLES, y, m + WIDTH);
        inPhase = a.fma(c, b.fma(d, e.fma(g, f.fma(h, inPhase))));
        lead = b.fma(c, e.fma(h, lead));
        lag = a.fma(d, f.fma(g, lag));
      }
      inPhase.mul(0.5).intoArray(re, PAD + row * WIDTH);
      lead.sub(lag).mul(0.5).intoArray(im, PAD + row * WIDTH);
    }
  }

  @Override
  public void logOdds(double[] x, double[] y, int length, int pairs, int bins, double[] out) {
    // In a single loop, the chain of divisions and roots would be too long for the CPU to overlap
    // one row with the next.
    coherency(x, y, length, pairs, bins, out);
    VectorElementaryKernels.logOdds(out, PAD, bins * WIDTH);
  }

  private static void coherency(
      double[] x, double[] y, int length, int pairs, int bins, double[] out) {
    for (int row = 0; row < bins; row++) {
      int j = PAD + (row + 1) * POINT;
      int m = PAD + (length - row - 1) * POINT;
      DoubleVector xx = zero(DOUBLES);
      DoubleVector yy = xx;
      DoubleVector inPhase = xx;
      DoubleVector lead = xx;
      DoubleVector lag = xx;
      for (int pair = 0; pair < pairs; pair++, j += length * POINT, m += length * POINT) {
        DoubleVector a = fromArray(DOUBLES, x, j);
        DoubleVector b = fromArray(DOUBLES, x, j + WIDTH);
        DoubleVector c = fromArray(DOUBLES, y, j);
        DoubleVector d = fromArray(DOUBLES, y, j + WIDTH);
        DoubleVector e = fromArray(DOUBLES, x, m);
        DoubleVector f = fromArray(DOUBLES, x, m + WIDTH);
        DoubleVector g = fromArray(DOUBLES, y, m);
        DoubleVector h = fromArray(DOUBLES, y, m + WIDTH);
        xx = a.fma(a, b.fma(b, e.fma(e, f.fma(f, xx))));
        yy = c.fma(c, d.fma(d, g.fma(g, h.fma(h, yy))));
        inPhase = a.fma(c, b.fma(d, e.fma(g, f.fma(h, inPhase))));
        lead = b.fma(c, e.fma(h, lead));
        lag = a.fma(d, f.fma(g, lag));
      }
      DoubleVector quadrature = lead.sub(lag);
      inPhase
          .fma(inPhase, quadrature.mul(quadrature))
          .div(xx.mul(yy))
          .sqrt()
          .min(HIGHEST_COHERENCY)
          .intoArray(out, PAD + row * WIDTH);
    }
  }
}
