package io.github.cohtrack.internal.segment;

/** One channel's samples, ready to be cut into segments, and what is then done to each. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record SegmentSource(double[] samples, Conditioning conditioning) {}
