package io.github.cohtrack.internal.segment;

/**
 * What is done to a segment after its mean is removed, in this order.
 *
 * @param dropouts whether a segment that holds part of a dropout counts as a gap
 */
public record Conditioning(boolean rectify, boolean detrend, boolean dropouts) {
  public static final Conditioning NONE = new Conditioning(false, false);

  public Conditioning(boolean rectify, boolean detrend) {
    this(rectify, detrend, false);
  }

  public Conditioning withDropouts(boolean asGaps) {
    return new Conditioning(rectify, detrend, asGaps);
  }
}
