package io.github.cohtrack.testing;

import io.github.cohtrack.internal.Seeds;
import java.util.Arrays;
import java.util.Random;

/** Seeded test input. */
public final class Noise {
  private Noise() {}

  public static double[] white(int length, long seed) {
    Random random = Seeds.random(seed);
    double[] samples = new double[length];
    Arrays.setAll(samples, n -> random.nextGaussian());
    return samples;
  }
}
