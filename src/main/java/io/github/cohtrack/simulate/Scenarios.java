package io.github.cohtrack.simulate;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Seeds;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * The test signals of Halliday et al. (2018), section 3.1: unit white noises at 1000 Hz, mixed so
 * that their coherence follows a target. A seed gives the same samples on every JVM.
 */
public final class Scenarios {
  private static final double RATE = 1000;
  private static final int LENGTH = 200_000;
  private static final int SLOW_PERIOD = 20_000;
  private static final int FAST_PERIOD = 2_000;
  private static final int RAMPS = 10;

  private Scenarios() {}

  /** Scenario 1: 200 s in which coherence goes from 0 to 1 and back every 20 s. */
  public static CoupledPair slowTriangle(long seed) {
    return following(triangle(SLOW_PERIOD), RATE, seed);
  }

  /** Scenario 2: 200 s in which coherence goes from 0 to 1 and back every 2 s. */
  public static CoupledPair fastTriangle(long seed) {
    return following(triangle(FAST_PERIOD), RATE, seed);
  }

  /**
   * Scenario 3: ten ramps at the slope of scenario 1. Each ends between 0.8 and 1, and the next
   * starts between 0 and 0.2, so the length (about 80 s) depends on the seed.
   */
  public static CoupledPair rampsAndDrops(long seed) {
    Random random = Seeds.random(seed);
    DoubleStream.Builder target = DoubleStream.builder();
    double level = 0;
    for (int ramp = 0; ramp < RAMPS; ramp++) {
      for (double top = 0.8 + 0.2 * random.nextDouble(); level < top; level += 2.0 / SLOW_PERIOD) {
        target.add(level);
      }
      level = 0.2 * random.nextDouble();
    }
    return mix(target.build().toArray(), RATE, random);
  }

  /** 200 s of two unrelated noises. */
  public static CoupledPair uncoupled(long seed) {
    return following(new double[LENGTH], RATE, seed);
  }

  /** A pair with any true coherence, given for each sample as a number from 0 to 1. */
  public static CoupledPair following(double[] coherence, double rate, long seed) {
    for (double value : coherence) {
      if (!(value >= 0 && value <= 1)) {
        throw Checks.invalid("A target coherence is %s. Give numbers from 0 to 1.", value);
      }
    }
    return mix(coherence.clone(), rate, Seeds.random(seed));
  }

  private static CoupledPair mix(double[] target, double rate, Random random) {
    double[] x = new double[target.length];
    double[] y = new double[target.length];
    for (int n = 0; n < x.length; n++) {
      x[n] = random.nextGaussian();
      y[n] = Math.sqrt(target[n]) * x[n] + Math.sqrt(1 - target[n]) * random.nextGaussian();
    }
    return new CoupledPair(x, y, rate, target, 0, rate / 2);
  }

  private static double[] triangle(int period) {
    double[] target = new double[LENGTH];
    Arrays.setAll(target, n -> 1 - Math.abs(2.0 * (n % period) / period - 1));
    return target;
  }
}
