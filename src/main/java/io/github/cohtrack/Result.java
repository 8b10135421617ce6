package io.github.cohtrack;

import static io.github.cohtrack.InvalidInputException.invalid;

import java.util.List;
import java.util.Map;

/** What every estimator returns, in the form that writers and other generic code need. */
public interface Result {
  /**
   * The method's name, which is also that of its command, if it has one, such as {@code ztrack}.
   */
  String method();

  /**
   * The settings that shaped the result, as text, in a fixed order. An estimator's include the
   * sampling {@code rate}.
   */
  Map<String, String> settings();

  /**
   * The axes, then the maps, vectors and scalars. An array is computed when its values are read.
   */
  List<NamedArray> arrays();

  /** What the user should know about this result, such as how many segments were unusable. */
  List<String> warnings();

  /** What was adjusted to suit the signals, such as which of them were whitened. */
  default List<String> notes() {
    return List.of();
  }

  /**
   * One of {@link #arrays()}. No other is computed.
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
