package io.github.cohtrack.internal;

import java.util.Random;
import java.util.SplittableRandom;

/**
 * Makes random generators that give the same numbers on every JVM. They are of the class {@link
 * Random}, the only one whose Gaussian numbers are specified.
 */
public final class Seeds {
  private Seeds() {}

  /** Scrambles the seed first, because Random's streams for seeds 1, 2, 3 start alike. */
  public static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }
}
