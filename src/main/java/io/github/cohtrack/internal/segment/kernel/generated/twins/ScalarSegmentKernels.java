// Generated: do not edit. Change the vector class or its interface, then run `tools/twins`.
package io.github.cohtrack.internal.segment.kernel.generated.twins;

import io.github.cohtrack.internal.segment.kernel.*;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.simd.generated.twins.ScalarElementaryKernels;
import static io.github.cohtrack.internal.simd.Fused.fma;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

/** Gives the bits of its vector class, one lane at a time. */
@SuppressWarnings("cast")
public final class ScalarSegmentKernels implements SegmentKernels {
  private static final int WIDTH = Kernels.LANES;
  private static final int POINT = 2 * WIDTH;

  @Override public void removeMean(double[] rows, int length, double[] energy) {
    int end = PAD + length * WIDTH;
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double first = rows[PAD + eachLane];
      double sum = 0.0;
      for (int i = PAD; i < end; i += WIDTH) {
        sum = sum + (rows[i + eachLane] - first);
      }
      double mean = sum / length;
      double squares = 0.0;
      for (int i = PAD; i < end; i += WIDTH) {
        double centred = (rows[i + eachLane] - first) - mean;
        rows[i + eachLane] = centred;
        squares = squares + (centred * centred);
      }
      energy[0 + eachLane] = squares;
    }
  }

  @Override public void rectify(double[] rows, int length, double[] energy) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double first = Math.abs(rows[PAD + eachLane]);
      double squares = 0.0;
      for (int i = PAD; i < PAD + length * WIDTH; i += WIDTH) {
        double size = Math.abs(rows[i + eachLane]);
        rows[i + eachLane] = size;
        double change = size - first;
        squares = squares + (change * change);
      }
      energy[0 + eachLane] = squares;
    }
  }

  @Override public void removeSlope(double[] rows, int length, double[] energy) {
    double centre = (length - 1) / 2.0;
    double squaredDistancesFromCentre = length * ((double) length * length - 1) / 12;
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double moment = 0.0;
      for (int n = 0; n < length; n++) {
        moment = moment + (rows[PAD + n * WIDTH + eachLane] * (n - centre));
      }
      double slope = moment / squaredDistancesFromCentre;
      double squares = 0.0;
      for (int n = 0; n < length; n++) {
        double residual = rows[PAD + n * WIDTH + eachLane] - (slope * (n - centre));
        rows[PAD + n * WIDTH + eachLane] = residual;
        squares = squares + (residual * residual);
      }
      energy[0 + eachLane] = squares;
    }
  }

  @Override public void taper(double[] rows, double[] real, double[] imaginary, double[] spectra, int offset) {
    for (int n = 0; n < real.length; n++) {
      taperLanes1(rows, real, imaginary, spectra, offset, n);
    }
  }

  private static void taperLanes1(double[] rows, double[] real, double[] imaginary, double[] spectra, int offset, int n) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      double samples = rows[PAD + n * WIDTH + eachLane];
      spectra[offset + n * POINT + eachLane] = samples * real[n];
      spectra[offset + n * POINT + WIDTH + eachLane] = samples * imaginary[n];
    }
  }

  @Override public void power(double[] spectra, int length, int pairs, int firstBin, int bins, double[] out) {
    for (int row = 0; row < bins; row++) {
      int bin = firstBin + row;
      powerLanes1(spectra, length, pairs, out, row, bin);
    }
  }

  private static void powerLanes1(double[] spectra, int length, int pairs, double[] out, int row, int bin) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      int j = PAD + bin * POINT;
      int m = PAD + (bin == 0 ? 0 : length - bin) * POINT;
      double sum = 0.0;
      for (int pair = 0; pair < pairs; pair++, j += length * POINT, m += length * POINT) {
        double a = spectra[j + eachLane];
        double b = spectra[j + WIDTH + eachLane];
        double e = spectra[m + eachLane];
        double f = spectra[m + WIDTH + eachLane];
        sum = fma(a, a, fma(b, b, fma(e, e, fma(f, f, sum))));
      }
      out[PAD + row * WIDTH + eachLane] = (sum * 0.5) + Double.MIN_NORMAL;
    }
  }

  @Override public void cross(double[] x, double[] y, int length, int pairs, int bins, double[] re, double[] im) {
    for (int row = 0; row < bins; row++) {
      crossLanes1(x, y, length, pairs, re, im, row);
    }
  }

  private static void crossLanes1(double[] x, double[] y, int length, int pairs, double[] re, double[] im, int row) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      int j = PAD + (row + 1) * POINT;
      int m = PAD + (length - row - 1) * POINT;
      double inPhase = 0.0;
      double lead = 0.0;
      double lag = 0.0;
      for (int pair = 0; pair < pairs; pair++, j += length * POINT, m += length * POINT) {
        double a = x[j + eachLane];
        double b = x[j + WIDTH + eachLane];
        double c = y[j + eachLane];
        double d = y[j + WIDTH + eachLane];
        double e = x[m + eachLane];
        double f = x[m + WIDTH + eachLane];
        double g = y[m + eachLane];
        double h = y[m + WIDTH + eachLane];
        inPhase = fma(a, c, fma(b, d, fma(e, g, fma(f, h, inPhase))));
        lead = fma(b, c, fma(e, h, lead));
        lag = fma(a, d, fma(f, g, lag));
      }
      re[PAD + row * WIDTH + eachLane] = inPhase * 0.5;
      im[PAD + row * WIDTH + eachLane] = (lead - lag) * 0.5;
    }
  }

  @Override public void logOdds(double[] x, double[] y, int length, int pairs, int bins, double[] out) {
    coherency(x, y, length, pairs, bins, out);
    ScalarElementaryKernels.logOdds(out, PAD, bins * WIDTH);
  }

  private static void coherency(double[] x, double[] y, int length, int pairs, int bins, double[] out) {
    for (int row = 0; row < bins; row++) {
      coherencyLanes1(x, y, length, pairs, out, row);
    }
  }

  private static void coherencyLanes1(double[] x, double[] y, int length, int pairs, double[] out, int row) {
    for (int eachLane = 0; eachLane < WIDTH; eachLane++) {
      int j = PAD + (row + 1) * POINT;
      int m = PAD + (length - row - 1) * POINT;
      double xx = 0.0;
      double yy = xx;
      double inPhase = xx;
      double lead = xx;
      double lag = xx;
      for (int pair = 0; pair < pairs; pair++, j += length * POINT, m += length * POINT) {
        double a = x[j + eachLane];
        double b = x[j + WIDTH + eachLane];
        double c = y[j + eachLane];
        double d = y[j + WIDTH + eachLane];
        double e = x[m + eachLane];
        double f = x[m + WIDTH + eachLane];
        double g = y[m + eachLane];
        double h = y[m + WIDTH + eachLane];
        xx = fma(a, a, fma(b, b, fma(e, e, fma(f, f, xx))));
        yy = fma(c, c, fma(d, d, fma(g, g, fma(h, h, yy))));
        inPhase = fma(a, c, fma(b, d, fma(e, g, fma(f, h, inPhase))));
        lead = fma(b, c, fma(e, h, lead));
        lag = fma(a, d, fma(f, g, lag));
      }
      double quadrature = lead - lag;
      out[PAD + row * WIDTH + eachLane] = Math.min(Math.sqrt(fma(inPhase, inPhase, quadrature * quadrature) / (xx * yy)), HIGHEST_COHERENCY);
    }
  }
}
