package io.github.cohtrack.oscillation;

import io.github.cohtrack.signal.AnalyticSignal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The paper's equations as printed, with angles and complex numbers, to test the fast code. */
final class PlainTracker {
  private record Complex(double re, double im) {
    static Complex polar(double radius, double angle) {
      return new Complex(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    Complex plus(Complex z) {
      return new Complex(re + z.re, im + z.im);
    }

    Complex times(Complex z) {
      return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    Complex times(double factor) {
      return new Complex(factor * re, factor * im);
    }

    Complex conjugate() {
      return new Complex(re, -im);
    }

    double norm() {
      return re * re + im * im;
    }
  }

  static final double BETA = 0.96;
  static final double DELTA = 0.93;
  static final double GAMMA = 0.9;
  private static final Complex ZERO = new Complex(0, 0);
  private static final Complex ONE = new Complex(1, 0);

  private static final class Filter {
    Complex y = ZERO;
    Complex q = ZERO;
    double power;
    double cost;

    void accept(Complex input, double omega, boolean first) {
      Complex predicted = y.times(Complex.polar(1, omega));
      Complex next = predicted.times(BETA).plus(input.times(1 - BETA));
      q = first ? Complex.polar(input.norm(), omega) : q;
      q = q.times(DELTA).plus(next.times(y.conjugate()).times(1 - DELTA));
      power = DELTA * power + (1 - DELTA) * next.norm();
      cost = DELTA * cost + (1 - DELTA) * next.plus(predicted.times(-1)).norm();
      y = next;
    }
  }

  private PlainTracker() {}

  /** Each component's frequency at each sample, in cycles a sample. */
  static double[][] track(List<AnalyticSignal> channels, double[] starts, boolean nearestOnly) {
    int length = channels.get(0).real().length();
    double[][] frequencies = new double[starts.length][length];
    List<Filter> filters = new ArrayList<>();
    for (int n = 0; n < length; n++) {
      List<Double> omegas = new ArrayList<>();
      for (int k = 0; k < starts.length; k++) {
        omegas.add(2 * Math.PI * (n == 0 ? starts[k] : frequencies[k][n - 1]));
      }
      for (int k = 0; k < starts.length; k++) {
        List<Double> zeros = new ArrayList<>(omegas);
        double own = zeros.remove(k);
        zeros.sort(Comparator.comparingDouble(zero -> -Math.cos(zero - own)));
        double sum = 0;
        double weights = 0;
        for (int m = 0; m < channels.size(); m++) {
          if (n == 0) {
            filters.add(new Filter());
          }
          Filter filter = filters.get(k * channels.size() + m);
          Complex input =
              notched(channels.get(m), n, nearestOnly ? zeros.subList(0, 1) : zeros, own);
          filter.accept(input, own, n == 0);
          sum += filter.power / filter.cost * Math.atan2(filter.q.im, filter.q.re);
          weights += filter.power / filter.cost;
        }
        frequencies[k][n] = sum / weights / (2 * Math.PI);
      }
    }
    return frequencies;
  }

  private static Complex notched(AnalyticSignal x, int n, List<Double> zeros, double own) {
    if (zeros.isEmpty()) {
      return n < 0 ? ZERO : new Complex(x.real().samples()[n], x.imaginary()[n]);
    }
    List<Double> rest = zeros.subList(1, zeros.size());
    Complex gain = ONE.plus(Complex.polar(-GAMMA, zeros.get(0) - own));
    return notched(x, n, rest, own)
        .plus(notched(x, n - 1, rest, own).times(Complex.polar(-GAMMA, zeros.get(0))))
        .times(gain.conjugate().times(1 / gain.norm()));
  }
}
