package io.github.cohtrack.internal.segment;

/**
 * What is done to a segment between removing its mean and tapering it.
 *
 * @param rectify whether it is replaced by its absolute value
 * @param detrend whether it then loses its least-squares line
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
