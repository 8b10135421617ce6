package io.github.cohtrack.internal.segment;

/** What is done to a segment after its mean is removed, in this order. */
public record Conditioning(boolean rectify, boolean detrend) {
  public static final Conditioning NONE = new Conditioning(false, false);
}
