package io.github.cohtrack.signal;

import java.util.Locale;

/**
 * Whether an estimator flattens each signal's spectrum first. The published methods assume a
 * spectrum that is level within each estimate's bandwidth. Recordings seldom have one, and then
 * unrelated signals look coupled. Filtering a signal does not change its true coherence with
 * another, so a filter removes that fault. docs/real-signals.md has the details.
 */
public enum Whitening {
  /** The default: whitens each signal whose spectrum would bias the estimate, and notes it. */
  AUTO,
  /** Whitens every signal. */
  ON,
  /** The method as published, with none of the corrections for real signals. */
  OFF;

  /** The name in lower case, such as {@code auto}, as a result's settings give it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
