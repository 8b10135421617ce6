package io.github.cohtrack.signal;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;

/**
 * Slepian tapers (discrete prolate spheroidal sequences): the orthonormal sequences whose energy is
 * most concentrated within NW/length cycles a sample of zero frequency.
 *
 * <p>They are the leading eigenvectors of a tridiagonal matrix, so each costs O(length).
 */
public final class Slepian {
  private final double[] diagonal;

  /** Element n couples rows n - 1 and n; both ends are 0. */
  private final double[] coupling;

  private final double norm;

  private Slepian(int length, double halfBandwidth) {
    diagonal = new double[length];
    coupling = new double[length + 1];
    double cosine = Math.cos(2 * Math.PI * halfBandwidth / length);
    for (int n = 0; n < length; n++) {
      double fromCentre = (length - 1) / 2.0 - n;
      diagonal[n] = fromCentre * fromCentre * cosine;
      coupling[n] = n * (double) (length - n) / 2;
    }
    norm = (double) length * length;
  }

  /**
   * The first {@code count} tapers, each of unit energy. Even orders are symmetric with a positive
   * sum; odd orders are antisymmetric and lean positive in their first half.
   *
   * @param halfBandwidth NW, above 0 and below length/2; about 2·NW - 1 tapers are well
   *     concentrated
   */
  public static double[][] tapers(int length, double halfBandwidth, int count) {
    Checks.atLeast("The taper length", length, 1);
    Checks.require(
        halfBandwidth > 0 && halfBandwidth < length / 2.0,
        "NW is %s. For tapers of %d samples, give a number above 0 and below %s.",
        halfBandwidth,
        length,
        length / 2.0);
    Checks.require(
        count >= 1 && count <= length,
        "%d tapers were asked for. Give a number from 1 to their length, %d.",
        count,
        length);
    Checks.allocatable("The set of tapers", (count + 4L) * length, 1, "Use fewer or shorter ones.");
    Slepian matrix = new Slepian(length, halfBandwidth);
    double[][] tapers = new double[count][];
    for (int order = 0; order < count; order++) {
      Parallel.checkInterrupted();
      tapers[order] = matrix.eigenvector(matrix.eigenvalue(order));
      polish(tapers, order);
    }
    return tapers;
  }

  /** Bisection on the Sturm count, for the eigenvalue that has {@code order} others above it. */
  private double eigenvalue(int order) {
    double low = -norm;
    double high = norm;
    while (high - low > Math.ulp(norm) / 16) {
      double middle = (low + high) / 2;
      if (middle == low || middle == high) {
        break;
      }
      int above = 0;
      double pivot = 1;
      for (int n = 0; n < diagonal.length; n++) {
        pivot = nextPivot(n, middle, coupling[n], pivot);
        above += pivot > 0 ? 1 : 0;
      }
      if (above > order) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /**
   * Factorises the matrix from both ends, and joins the halves where the vector is largest. That is
   * stable without pivoting.
   */
  private double[] eigenvector(double eigenvalue) {
    int length = diagonal.length;
    double[] down = new double[length];
    for (int n = 0; n < length; n++) {
      down[n] = nextPivot(n, eigenvalue, coupling[n], n == 0 ? 1 : down[n - 1]);
    }
    // The matrix is its own mirror image, so the pivots from the far end are these reversed.
    int join = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int n = 0; n < length; n++) {
      double mismatch = Math.abs(down[n] + down[length - 1 - n] - (diagonal[n] - eigenvalue));
      if (mismatch < least) {
        least = mismatch;
        join = n;
      }
    }
    double[] vector = new double[length];
    vector[join] = 1;
    for (int n = join - 1; n >= 0; n--) {
      vector[n] = -coupling[n + 1] / down[n] * vector[n + 1];
    }
    for (int n = join + 1; n < length; n++) {
      vector[n] = -coupling[n] / down[length - 1 - n] * vector[n - 1];
    }
    return vector;
  }

  private double nextPivot(int n, double shift, double link, double previous) {
    double pivot = diagonal[n] - shift - link * link / previous;
    return pivot == 0 ? -Math.ulp(norm) * Math.ulp(1.0) : pivot;
  }

  /**
   * Restores the symmetry and orthogonality that rounding blurs in long tapers, and scales to unit
   * energy.
   */
  private static void polish(double[][] tapers, int order) {
    double[] taper = tapers[order];
    int last = taper.length - 1;
    double parity = order % 2 == 0 ? 1 : -1;
    double lean = 0;
    for (int n = 0; n <= last / 2; n++) {
      taper[n] = (taper[n] + parity * taper[last - n]) / 2;
      taper[last - n] = parity * taper[n];
      lean += taper[n] * (order % 2 == 1 ? last - 2 * n : 2 * n == last ? 1 : 2);
    }
    for (int other = order % 2; other < order; other += 2) {
      double overlap = dot(taper, tapers[other]);
      for (int n = 0; n <= last; n++) {
        taper[n] -= overlap * tapers[other][n];
      }
    }
    double scale = Math.copySign(1 / Math.sqrt(dot(taper, taper)), lean);
    for (int n = 0; n <= last; n++) {
      taper[n] *= scale;
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int n = 0; n < a.length; n++) {
      sum += a[n] * b[n];
    }
    return sum;
  }
}
