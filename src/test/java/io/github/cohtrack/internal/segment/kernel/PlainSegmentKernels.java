package io.github.cohtrack.internal.segment.kernel;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import java.util.Arrays;

/** The kernels as the textbook has them, to test the real ones against. */
final class PlainSegmentKernels implements SegmentKernels {
  private static final int POINT = 2 * LANES;

  @Override
  public void findLevel(double[] rows, int length, double[] level, double[] energy) {
    int end = PAD + length * LANES;
    for (int lane = 0; lane < LANES; lane++) {
      double first = rows[PAD + lane];
      double sum = 0;
      for (int i = PAD + lane; i < end; i += LANES) {
        sum += rows[i] - first;
      }
      double mean = sum / length;
      level[lane] = first;
      level[LANES + lane] = mean;
      double squares = 0;
      for (int i = PAD + lane; i < end; i += LANES) {
        double centred = rows[i] - first - mean;

        squares += centred * centred;
      }
      energy[lane] = squares;
    }
  }

  @Override
  public void rectify(double[] rows, int length, double[] level, double[] energy) {
    subtract(level, rows, length);
    for (int lane = 0; lane < LANES; lane++) {
      double first = Math.abs(rows[PAD + lane]);
      double squares = 0;
      for (int i = PAD + lane; i < PAD + length * LANES; i += LANES) {
        rows[i] = Math.abs(rows[i]);
        squares += (rows[i] - first) * (rows[i] - first);
      }
      energy[lane] = squares;
    }
  }

  @Override
  public void removeLine(double[] rows, int length, double[] level, double[] energy) {
    subtract(level, rows, length);
    double centre = (length - 1) / 2.0;
    for (int lane = 0; lane < LANES; lane++) {
      double moment = 0;
      for (int n = 0; n < length; n++) {
        moment += rows[PAD + n * LANES + lane] * (n - centre);
      }
      double slope = moment / squaredDistancesFromCentre(length);
      double squares = 0;
      for (int n = 0; n < length; n++) {
        double residual = rows[PAD + n * LANES + lane] - slope * (n - centre);
        rows[PAD + n * LANES + lane] = residual;
        squares += residual * residual;
      }
      energy[lane] = squares;
    }
  }

  private static void subtract(double[] level, double[] rows, int length) {
    for (int i = 0; i < length * LANES; i++) {
      rows[PAD + i] -= level[i % LANES] + level[LANES + i % LANES];
    }
  }

  @Override
  public void evenness(double[] rows, int length, int spacing, double jump, double[] out) {
    for (int lane = 0; lane < LANES; lane++) {
      double[] steps = new double[length - 1];
      boolean even = true;
      for (int n = 0; n < steps.length; n++) {
        steps[n] = Math.abs(rows[PAD + (n + 1) * LANES + lane] - rows[PAD + n * LANES + lane]);
        even &= steps[n] > 0 || (n % spacing != 0 && n != length - 2);
      }
      double nearHead = Arrays.stream(steps, 1, 1 + STEPS_NEAR_AN_END).max().orElseThrow();
      double nearTail =
          Arrays.stream(steps, length - 2 - STEPS_NEAR_AN_END, length - 2).max().orElseThrow();
      out[lane] =
          even && steps[0] <= jump * nearHead && steps[length - 2] <= jump * nearTail ? 1 : -1;
    }
  }

  static double squaredDistancesFromCentre(int length) {
    return length * ((double) length * length - 1) / 12;
  }

  @Override
  public void taper(
      double[] rows,
      double[] level,
      double[] real,
      double[] imaginary,
      double[] spectra,
      int offset) {
    for (int n = 0; n < real.length; n++) {
      double a = real[n];
      double b = imaginary[n];
      for (int lane = 0; lane < LANES; lane++) {
        double sample = rows[PAD + n * LANES + lane] - level[lane] - level[LANES + lane];
        spectra[offset + n * POINT + lane] = sample * a;
        spectra[offset + n * POINT + LANES + lane] = sample * b;
      }
    }
  }

  @Override
  public void power(double[] spectra, int length, int pairs, int firstBin, int bins, double[] out) {
    for (int row = 0; row < bins; row++) {
      int bin = firstBin + row;
      for (int lane = 0; lane < LANES; lane++) {
        out[PAD + row * LANES + lane] =
            inPhase(spectra, spectra, length, pairs, bin, lane) * 0.5 + Double.MIN_NORMAL;
      }
    }
  }

  @Override
  public void cross(
      double[] x, double[] y, int length, int pairs, int bins, double[] re, double[] im) {
    for (int row = 0; row < bins; row++) {
      for (int lane = 0; lane < LANES; lane++) {
        re[PAD + row * LANES + lane] = inPhase(x, y, length, pairs, row + 1, lane) / 2;
        im[PAD + row * LANES + lane] = quadrature(x, y, length, pairs, row + 1, lane) / 2;
      }
    }
  }

  @Override
  public void fisherZ(
      double[] x,
      int xBin,
      double[] y,
      int yBin,
      int length,
      int pairs,
      int bins,
      double[] out,
      int outAt) {
    for (int row = 0; row < bins; row++) {
      for (int lane = 0; lane < LANES; lane++) {
        double xx = 0;
        double yy = 0;
        double re = 0;
        double im = 0;
        for (int pair = 0; pair < pairs; pair++) {
          int j = PAD + (pair * length + row + xBin) * POINT + lane;
          int m = PAD + (pair * length + length - row - xBin) * POINT + lane;
          int apart = (yBin - xBin) * POINT;
          double a = x[j];
          double b = x[j + LANES];
          double c = y[j + apart];
          double d = y[j + apart + LANES];
          double e = x[m];
          double f = x[m + LANES];
          double g = y[m - apart];
          double h = y[m - apart + LANES];
          xx += a * a + b * b + e * e + f * f;
          yy += c * c + d * d + g * g + h * h;
          re += a * c + b * d + e * g + f * h;
          im += b * c - a * d + e * h - f * g;
        }
        double r = Math.min(Math.sqrt((re * re + im * im) / (xx * yy)), HIGHEST_COHERENCY);
        out[outAt + row * LANES + lane] = Math.log((1 + r) / (1 - r)) / 2;
      }
    }
  }

  private static double inPhase(double[] x, double[] y, int length, int pairs, int bin, int lane) {
    double sum = 0;
    for (int pair = 0; pair < pairs; pair++) {
      int j = PAD + (pair * length + bin) * POINT + lane;
      int m = PAD + (pair * length + (bin == 0 ? 0 : length - bin)) * POINT + lane;
      sum += x[j] * y[j] + x[j + LANES] * y[j + LANES] + x[m] * y[m] + x[m + LANES] * y[m + LANES];
    }
    return sum;
  }

  private static double quadrature(
      double[] x, double[] y, int length, int pairs, int bin, int lane) {
    double sum = 0;
    for (int pair = 0; pair < pairs; pair++) {
      int j = PAD + (pair * length + bin) * POINT + lane;
      int m = PAD + (pair * length + length - bin) * POINT + lane;
      sum += x[j + LANES] * y[j] - x[j] * y[j + LANES] + x[m] * y[m + LANES] - x[m + LANES] * y[m];
    }
    return sum;
  }
}
