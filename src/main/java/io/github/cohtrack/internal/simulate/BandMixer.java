package io.github.cohtrack.internal.simulate;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * Mixes two noises so that they have a given coupling. Colours, gains and gaps act on one channel
 * each, so they leave the true coherence as it is.
 */
public final class BandMixer {
  public static final double RATE = 1000;

  private final BandCoupling coupling;
  private final FftPlan plan;
  public final double[] x;
  public final double[] y;

  /** The true coherence inside the band, at each sample. */
  public final double[] truth;

  public BandMixer(int length, BandCoupling coupling, Random random) {
    this.coupling = coupling;
    plan = FftBackend.standard().plan(length, 1);
    x = white(length, random);
    y = white(length, random);
    truth = new double[length];
    Arrays.setAll(truth, n -> coupling.coherence().applyAsDouble(n / RATE));
    if (coupling.addsPower()) {
      addSource(white(length, random));
    } else {
      mixFirstIntoSecond();
    }
  }

  /** Filters each channel to a power spectrum, given as a function of Hz. */
  public BandMixer coloured(DoubleUnaryOperator powerOfX, DoubleUnaryOperator powerOfY) {
    colour(x, powerOfX);
    colour(y, powerOfY);
    return this;
  }

  /** Scales each channel to a power, given as a function of seconds. NaN makes a gap. */
  public BandMixer scaled(DoubleUnaryOperator powerOfX, DoubleUnaryOperator powerOfY) {
    for (int n = 0; n < x.length; n++) {
      x[n] *= Math.sqrt(powerOfX.applyAsDouble(n / RATE));
      y[n] *= Math.sqrt(powerOfY.applyAsDouble(n / RATE));
    }
    return this;
  }

  private void addSource(double[] source) {
    double[] early = inBand(source, 0);
    double[] late = inBand(source, coupling.delay());
    for (int n = 0; n < x.length; n++) {
      double coherency = Math.sqrt(truth[n]);
      double amplitude = Math.sqrt(coherency / (1 - coherency));
      x[n] += amplitude * early[2 * n];
      y[n] += amplitude * lagging(late, n);
    }
  }

  private void mixFirstIntoSecond() {
    double[] shared = inBand(x, coupling.delay());
    double[] own = inBand(y, 0);
    for (int n = 0; n < x.length; n++) {
      y[n] += Math.sqrt(truth[n]) * lagging(shared, n) + (Math.sqrt(1 - truth[n]) - 1) * own[2 * n];
    }
  }

  private double lagging(double[] analytic, int n) {
    double phase = coupling.phase().applyAsDouble(n / RATE);
    return analytic[2 * n] * Math.cos(phase) + analytic[2 * n + 1] * Math.sin(phase);
  }

  /** The analytic signal of the band's part of these samples, delayed. */
  private double[] inBand(double[] samples, double delay) {
    return filtered(samples, hertz -> coupling.covers(hertz) ? 1 : 0, -2 * Math.PI * delay);
  }

  private void colour(double[] samples, DoubleUnaryOperator power) {
    double[] analytic = filtered(samples, hertz -> Math.sqrt(power.applyAsDouble(hertz)), 0);
    Arrays.setAll(samples, n -> analytic[2 * n]);
  }

  private double[] filtered(double[] samples, DoubleUnaryOperator gain, double radiansPerHertz) {
    int length = samples.length;
    double[] spectrum = new double[2 * length];
    for (int n = 0; n < length; n++) {
      spectrum[2 * n] = samples[n];
    }
    double[] scratch = new double[plan.scratchLength()];
    plan.forward(spectrum, 0, scratch);
    double[] analytic = new double[2 * length];
    for (int k = 1; 2 * k < length; k++) {
      double hertz = k * RATE / length;
      double scale = 2 * gain.applyAsDouble(hertz) / length;
      if (scale != 0) {
        double cos = scale * Math.cos(radiansPerHertz * hertz);
        double sin = scale * Math.sin(radiansPerHertz * hertz);
        analytic[2 * k] = spectrum[2 * k] * cos - spectrum[2 * k + 1] * sin;
        analytic[2 * k + 1] = spectrum[2 * k] * sin + spectrum[2 * k + 1] * cos;
      }
    }
    plan.inverse(analytic, 0, scratch);
    return analytic;
  }

  private static double[] white(int length, Random random) {
    double[] samples = new double[length];
    Arrays.setAll(samples, n -> random.nextGaussian());
    return samples;
  }
}
