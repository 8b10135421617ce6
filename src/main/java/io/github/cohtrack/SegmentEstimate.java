package io.github.cohtrack;

/**
 * One finished segment of a stream. The object and its arrays are reused, so they hold only until
 * the listener returns: copy what you keep. Arrays have one value for each of the stream's
 * frequencies, and are NaN if the segment is flat or has a missing sample.
 */
public interface SegmentEstimate {
  /** The segment's number, from 0. */
  long index();

  /** Its centre, in seconds from the stream's first sample. */
  double time();

  /** The tracked coherence, or power. */
  double[] values();

  /** The lower 95% limits, computed by this call. */
  double[] lower();

  /** The upper 95% limits, computed by this call. */
  double[] upper();
}
