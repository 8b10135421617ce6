package io.github.cohtrack.internal;

import java.util.Random;
import java.util.SplittableRandom;

/** Generators that repeat on every JVM: only {@link Random} has its Gaussians specified. */
public final class Seeds {
  private Seeds() {}

  /** Scrambles the seed first, because Random's streams for seeds 1, 2, 3 start alike. */
  public static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }
}
