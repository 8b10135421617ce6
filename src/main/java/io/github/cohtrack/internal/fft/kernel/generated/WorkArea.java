// Generated: do not edit. Change the generator, then run `tools/run radix.RadixGenerator`.
package io.github.cohtrack.internal.fft.kernel.generated;

/** The layout of the work area that a first pass fills. */
public final class WorkArea {
  /**
   * The vectors in a row: both parts of a point for each column that the next pass may join, and
   * one spare that spreads rows over the cache. As a constant, it lets C2 drop bounds checks.
   */
  public static final int FIRST_PITCH = 21;

  private WorkArea() {}
}
