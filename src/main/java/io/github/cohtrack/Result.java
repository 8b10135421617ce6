package io.github.cohtrack;

import static io.github.cohtrack.InvalidInputException.invalid;

import java.util.List;
import java.util.Map;

/** Presents the outcome of any estimator in the form that writers and other generic code need. */
public interface Result {
  /** Returns the method's name, such as {@code ztrack}. Its command, if any, has the same name. */
  String method();

  /**
   * Returns the settings that shaped the result, as text, in a fixed order. Those of an estimator
   * include the sampling {@code rate}.
   */
  Map<String, String> settings();

  /**
   * Returns the axes, then the maps, vectors and scalars. An array is computed when its values are
   * read.
   */
  List<NamedArray> arrays();

  /**
   * Returns what the user should know about this result, such as how many segments were unusable.
   */
  List<String> warnings();

  /** Returns what was adjusted to suit the signals, such as which of them were whitened. */
  default List<String> notes() {
    return List.of();
  }

  /**
   * Returns the array of this name, without computing any other.
   *
   * @throws InvalidInputException if there is none of this name
   */
  default NamedArray array(String name) {
    List<NamedArray> arrays = arrays();
    return arrays.stream()
        .filter(array -> array.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                invalid(
                    "A %s result has no array '%s'. Choose one of %s.",
                    method(), name, arrays.stream().map(NamedArray::name).toList()));
  }
}
