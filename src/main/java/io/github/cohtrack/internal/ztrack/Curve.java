package io.github.cohtrack.internal.ztrack;

/** A function that is applied to many values at once. It maps NaN to NaN. */
interface Curve {
  /** Replaces each of these values by the function of it. */
  void apply(double[] values, int at, int count);
}
