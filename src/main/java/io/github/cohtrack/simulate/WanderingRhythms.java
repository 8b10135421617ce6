package io.github.cohtrack.simulate;

import io.github.cohtrack.internal.Seeds;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * The test signals of Sheppard, Stefanovska and McClintock (2012): 1000 s at 10 Hz. Each is unit
 * Brown noise plus two sines of amplitude 0.1, less its 40 s moving average. The sines' frequencies
 * wander by 10% about 0.3 and 0.6 Hz. A seed gives the same samples on every JVM.
 */
public final class WanderingRhythms extends SignalPair {
  private static final double RATE = 10;
  private static final int LENGTH = 10_000;
  private static final double SLOW_HERTZ = 0.3;
  private static final double FAST_HERTZ = 0.6;
  private static final double AMPLITUDE = 0.1;
  private static final double WANDER = 0.1;
  private static final int HALF_AVERAGE = 200;

  private final double[] truth;

  private WanderingRhythms(double[] x, double[] y, double[] truth) {
    super(x, y, RATE);
    this.truth = truth;
  }

  /** Equations 3 and 4: the signals share the 0.6 Hz rhythm, and each has its own at 0.3 Hz. */
  public static WanderingRhythms shared(long seed) {
    Random random = Seeds.random(seed);
    double[] fast = fastFrequency(random);
    return new WanderingRhythms(signal(fast, random), signal(fast, random), fast);
  }

  /** Equations 26 and 27: the same spectra, and nothing shared. */
  public static SignalPair unrelated(long seed) {
    Random random = Seeds.random(seed);
    double[] x = signal(fastFrequency(random), random);
    return new SignalPair(x, signal(fastFrequency(random), random), RATE);
  }

  /** The shared rhythm's frequency in Hz at each sample. */
  public double[] truth() {
    return truth.clone();
  }

  private static double[] signal(double[] fastFrequency, Random random) {
    double[] sum = brown(random);
    addRhythm(wandering(SLOW_HERTZ, random), sum);
    addRhythm(fastFrequency, sum);
    return lessMovingAverage(sum);
  }

  private static double[] fastFrequency(Random random) {
    return wandering(FAST_HERTZ, random);
  }

  private static double[] wandering(double hertz, Random random) {
    return Arrays.stream(brown(random)).map(noise -> hertz * (1 + WANDER * noise)).toArray();
  }

  private static void addRhythm(double[] frequency, double[] sum) {
    double phase = 0;
    for (int n = 0; n < LENGTH; n++) {
      phase += 2 * Math.PI * frequency[n] / RATE;
      sum[n] += AMPLITUDE * StrictMath.sin(phase);
    }
  }

  /** A random walk whose values are replaced, rank for rank, by standard normal ones. */
  private static double[] brown(Random random) {
    double[] walk = new double[LENGTH];
    double position = 0;
    for (int n = 0; n < LENGTH; n++) {
      position += random.nextGaussian();
      walk[n] = position;
    }
    double[] ranked = Arrays.stream(walk).sorted().toArray();
    double[] normal = DoubleStream.generate(random::nextGaussian).limit(LENGTH).sorted().toArray();
    return Arrays.stream(walk).map(value -> normal[Arrays.binarySearch(ranked, value)]).toArray();
  }

  /** The values minus their moving average, which is centred, and shorter near the ends. */
  private static double[] lessMovingAverage(double[] values) {
    double[] sums = new double[LENGTH + 1];
    for (int n = 0; n < LENGTH; n++) {
      sums[n + 1] = sums[n] + values[n];
    }
    double[] rest = new double[LENGTH];
    for (int n = 0; n < LENGTH; n++) {
      int from = Math.max(0, n - HALF_AVERAGE);
      int to = Math.min(LENGTH, n + HALF_AVERAGE + 1);
      rest[n] = values[n] - (sums[to] - sums[from]) / (to - from);
    }
    return rest;
  }
}
