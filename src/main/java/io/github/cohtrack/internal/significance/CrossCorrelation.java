package io.github.cohtrack.internal.significance;

import io.github.cohtrack.Engine;
import io.github.cohtrack.fft.FftPlan;

/** The sums over n of x[n]·conj(y[n+s]) at every lag s, for two gapless series of one length. */
public final class CrossCorrelation {
  private final double[] sums;

  public CrossCorrelation(ScaledSeries x, ScaledSeries y, Engine engine) {
    int points = Integer.highestOneBit(2 * x.length() - 1) * 2;
    FftPlan plan = engine.fft().plan(points, 1);
    double[] scratch = new double[plan.scratchLength()];
    sums = spectrum(x, plan, scratch);
    double[] other = spectrum(y, plan, scratch);
    for (int k = 0; k < sums.length; k += 2) {
      double re = sums[k] * other[k] + sums[k + 1] * other[k + 1];
      double im = sums[k + 1] * other[k] - sums[k] * other[k + 1];
      sums[k] = re / points;
      sums[k + 1] = im / points;
    }
    // The lag belongs to the conjugated factor, so the forward transform takes the inverse's place.
    plan.forward(sums, 0, scratch);
  }

  public double re(int lag) {
    return sums[Math.floorMod(2 * lag, sums.length)];
  }

  public double im(int lag) {
    return sums[Math.floorMod(2 * lag, sums.length) + 1];
  }

  private static double[] spectrum(ScaledSeries series, FftPlan plan, double[] scratch) {
    double[] data = new double[2 * plan.length()];
    for (int n = 0; n < series.length(); n++) {
      data[2 * n] = series.re[n];
      data[2 * n + 1] = series.im[n];
    }
    plan.forward(data, 0, scratch);
    return data;
  }
}
