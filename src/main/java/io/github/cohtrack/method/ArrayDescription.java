package io.github.cohtrack.method;

import java.util.List;

/**
 * One of the arrays that a method gives.
 *
 * @param dimensions their names, slowest first
 * @param meaning a phrase that says what the values are
 * @param averages whether a mean of its values means anything, which that of phases or p-values
 *     does not
 */
public record ArrayDescription(
    String name, List<String> dimensions, String meaning, boolean averages) {
  /** Copies the list. */
  public ArrayDescription {
    dimensions = List.copyOf(dimensions);
  }

  /** An array whose values may be averaged. */
  public static ArrayDescription of(String name, String meaning, String... dimensions) {
    return new ArrayDescription(name, List.of(dimensions), meaning, true);
  }

  /** A copy whose values must not be averaged. */
  public ArrayDescription withoutAverages() {
    return new ArrayDescription(name, dimensions, meaning, false);
  }
}
