package io.github.cohtrack.simulate;

import io.github.cohtrack.internal.Seeds;
import java.util.Random;

/**
 * The chaotic oscillator that Sheppard, Stefanovska and McClintock (2012) test on: x' = -y - z, y'
 * = x + a·y, z' = b + z·(x - c), with a = b = 0.1 and c = 18. A turn takes about 6 s.
 */
public final class Rossler {
  private static final double A = 0.1;
  private static final double B = 0.1;
  private static final double C = 18;
  private static final double EULER_STEP = 0.01;
  private static final int STEPS_IN_SAMPLE = 50;
  private static final double RATE = 2;
  private static final int LENGTH = 40_000;

  private Rossler() {}

  /**
   * x and y for 20,000 s at 2 Hz, after as long a transient from a standard normal start. The
   * method is the paper's: forward Euler in steps of 0.01 s. Other seeds give unrelated runs.
   */
  public static SignalPair simulate(long seed) {
    Random random = Seeds.random(seed);
    double x = random.nextGaussian();
    double y = random.nextGaussian();
    double z = random.nextGaussian();
    double[] xs = new double[LENGTH];
    double[] ys = new double[LENGTH];
    for (int n = -LENGTH; n < LENGTH; n++) {
      for (int step = 0; step < STEPS_IN_SAMPLE; step++) {
        double dx = -y - z;
        double dy = x + A * y;
        z += EULER_STEP * (B + z * (x - C));
        x += EULER_STEP * dx;
        y += EULER_STEP * dy;
      }
      if (n >= 0) {
        xs[n] = x;
        ys[n] = y;
      }
    }
    return new SignalPair(xs, ys, RATE);
  }
}
