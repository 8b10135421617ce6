package io.github.cohtrack.tools.autotrack;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Seeds;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * Two Gaussian noises at 1000 Hz that are coupled in one band, with their true coherence.
 *
 * <p>The kinds are those of the library's scenarios, but bands, delays, levels, periods and lengths
 * are drawn from the seed. So the accuracy report, which uses the scenarios, stays a fair test.
 */
final class Simulation {
  static final double RATE = 1000;
  static final int SEGMENT = 128;

  /** What makes a simulation hard. */
  enum Kind {
    UNRELATED,
    SLOW_BROADBAND,
    FAST_BROADBAND,
    SLOW_BAND,
    FAST_BAND,
    WEAK_BAND,
    LINE,
    BURSTS,
    COLOURED,
    POWER_SWINGS,
    PHASE_DRIFT,
    PHASE_REVERSAL,
    GAPS
  }

  private final double[] x;
  private final double[] y;

  private final Kind kind;
  private final Random random;
  private final FftPlan plan;
  private final double low;
  private final double high;

  /** The true coherence inside the band at each sample. */
  private final double[] truth;

  /** Draws a record of 80 to {@code mostSegments} segments. */
  Simulation(Kind kind, int mostSegments, long seed) {
    this.kind = kind;
    random = Seeds.random(seed);
    int length = SEGMENT * 16 * (int) Math.round(logUniform(80, mostSegments) / 16);
    plan = FftBackend.standard().plan(length, 1);
    double spacing = RATE / SEGMENT;
    if (kind == Kind.UNRELATED || isBroadband()) {
      low = 0;
      high = RATE / 2;
    } else if (kind == Kind.LINE) {
      low = spacing * (Math.floor(uniform(3, 48)) - 0.5);
      high = low + spacing;
    } else {
      low = uniform(20, 260);
      high = low + logUniform(25, 120);
    }
    DoubleUnaryOperator coherence = drawCoherence(length / RATE);
    truth = new double[length];
    Arrays.setAll(truth, n -> coherence.applyAsDouble(n / RATE));
    x = noise(length);
    y = noise(length);
    couple(uniform(0, 0.012), drawPhase());
    distort(x);
    distort(y);
  }

  KnownPair pair() {
    double[] means = new double[truth.length / SEGMENT];
    Arrays.setAll(means, l -> Arrays.stream(truth, l * SEGMENT, (l + 1) * SEGMENT).sum() / SEGMENT);
    return new KnownPair(x, y, means, low, high);
  }

  private boolean isBroadband() {
    return kind == Kind.SLOW_BROADBAND || kind == Kind.FAST_BROADBAND;
  }

  /** Returns the coherence as a function of seconds. */
  private DoubleUnaryOperator drawCoherence(double duration) {
    double level = kind == Kind.WEAK_BAND ? uniform(0.1, 0.25) : uniform(0.5, 0.9);
    double slowPeriod = duration / uniform(1, 6);
    return switch (kind) {
      case UNRELATED -> time -> 0;
      case PHASE_DRIFT, PHASE_REVERSAL -> time -> level;
      case SLOW_BROADBAND -> swelling(uniform(0.8, 1), slowPeriod);
      case FAST_BROADBAND -> swelling(uniform(0.8, 1), uniform(1, 4));
      case COLOURED, POWER_SWINGS -> swelling(level, slowPeriod);
      case FAST_BAND -> pulses(level, uniform(1.5, 5), 0.5);
      case BURSTS -> pulses(level, uniform(3, 6), uniform(0.15, 0.3));
      case SLOW_BAND, WEAK_BAND, LINE, GAPS -> pulses(level, slowPeriod, 0.5);
    };
  }

  /** Returns the first signal's lead in radians as a function of seconds, apart from the delay. */
  private DoubleUnaryOperator drawPhase() {
    double period = uniform(40, 120);
    double fastestCyclesPerSecond = uniform(0.2, 0.8);
    return switch (kind) {
      case PHASE_DRIFT ->
          time -> fastestCyclesPerSecond * period * Math.cos(2 * Math.PI * time / period);
      case PHASE_REVERSAL -> pulses(Math.PI, uniform(4, 12), 0.5);
      default -> time -> 0;
    };
  }

  /** Mixes the band of x, delayed and turned, into y. */
  private void couple(double delay, DoubleUnaryOperator phase) {
    DoubleUnaryOperator band = hertz -> hertz >= low && hertz <= high ? 1 : 0;
    double[] shared = analytic(x, band, isBroadband() ? 0 : delay);
    double[] own = analytic(y, band, 0);
    double[] early = analytic(x, band, 0);
    for (int n = 0; n < x.length; n++) {
      double lead = phase.applyAsDouble(n / RATE);
      double lagging = shared[2 * n] * Math.cos(lead) + shared[2 * n + 1] * Math.sin(lead);
      double mixed = Math.sqrt(truth[n]) * lagging + Math.sqrt(1 - truth[n]) * own[2 * n];
      // A source that is added to both noises raises their power in the band by 1/(1 - |R|).
      boolean addsPower = kind == Kind.LINE || kind == Kind.BURSTS;
      double gain = addsPower ? 1 / Math.sqrt(1 - Math.sqrt(truth[n])) : 1;
      x[n] += (gain - 1) * early[2 * n];
      y[n] += gain * mixed - own[2 * n];
    }
  }

  /** Colours, gains and gaps act on one channel, so they leave the true coherence as it is. */
  private void distort(double[] samples) {
    if (kind == Kind.COLOURED) {
      double corner = uniform(10, 60);
      double slope = uniform(1, 4);
      double[] coloured =
          analytic(samples, hertz -> 1 / Math.sqrt(1 + Math.pow(hertz / corner, slope)), 0);
      Arrays.setAll(samples, n -> coloured[2 * n]);
    } else if (kind == Kind.POWER_SWINGS) {
      double depth = Math.log(uniform(3, 15));
      double period = uniform(3, 10);
      DoubleUnaryOperator logGain =
          random.nextBoolean() ? swelling(depth, period) : pulses(depth, period, 0.5);
      Arrays.setAll(samples, n -> samples[n] * Math.exp(logGain.applyAsDouble(n / RATE)));
    } else if (kind == Kind.GAPS) {
      DoubleUnaryOperator gaps = pulses(Double.NaN, uniform(4, 15), uniform(0.02, 0.2));
      Arrays.setAll(samples, n -> samples[n] + gaps.applyAsDouble(n / RATE));
    }
  }

  /** Returns the analytic signal, as interleaved complex numbers, after a filter and a delay. */
  private double[] analytic(double[] samples, DoubleUnaryOperator gain, double delay) {
    int length = samples.length;
    double[] data = new double[2 * length];
    for (int n = 0; n < length; n++) {
      data[2 * n] = samples[n];
    }
    double[] scratch = new double[plan.scratchLength()];
    plan.forward(data, 0, scratch);
    for (int k = 0; k < length; k++) {
      double hertz = k * RATE / length;
      double scale = k > 0 && 2 * k < length ? 2 * gain.applyAsDouble(hertz) / length : 0;
      double cos = scale * Math.cos(2 * Math.PI * hertz * delay);
      double sin = scale * Math.sin(2 * Math.PI * hertz * delay);
      double re = data[2 * k];
      data[2 * k] = re * cos + data[2 * k + 1] * sin;
      data[2 * k + 1] = data[2 * k + 1] * cos - re * sin;
    }
    plan.inverse(data, 0, scratch);
    return data;
  }

  /** The level holds during the last {@code share} of each period, and 0 before it. */
  private static DoubleUnaryOperator pulses(double level, double period, double share) {
    return time -> time % period < (1 - share) * period ? 0 : level;
  }

  /** A raised cosine goes from 0 to the peak and back in each period. */
  private static DoubleUnaryOperator swelling(double peak, double period) {
    return time -> peak * (1 - Math.cos(2 * Math.PI * time / period)) / 2;
  }

  private double[] noise(int length) {
    double[] samples = new double[length];
    Arrays.setAll(samples, n -> random.nextGaussian());
    return samples;
  }

  private double uniform(double from, double to) {
    return from + (to - from) * random.nextDouble();
  }

  private double logUniform(double from, double to) {
    return Math.exp(uniform(Math.log(from), Math.log(to)));
  }
}
