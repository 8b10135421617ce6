package io.github.cohtrack;

/**
 * One finished segment of a stream. The object and its arrays are reused, so they hold only until
 * the listener returns: copy what you keep. Arrays have one value for each of the stream's
 * frequencies, and are NaN if the segment is flat or has a missing sample.
 */
public interface SegmentEstimate {
  /** Returns the segment's number, counted from 0. */
  long index();

  /** Returns the segment's centre, in seconds from the stream's first sample. */
  double time();

  /** Returns the tracked coherence, from 0 to 1, or for a stream of one signal its power. */
  double[] values();

  /** Computes and returns the lower 95% confidence limits of the values. */
  double[] lower();

  /** Computes and returns the upper 95% confidence limits of the values. */
  double[] upper();
}
