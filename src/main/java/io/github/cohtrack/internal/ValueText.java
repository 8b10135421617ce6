package io.github.cohtrack.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Reads the values of options. Text of the wrong form gives an {@link IllegalArgumentException}.
 */
public final class ValueText {
  private ValueText() {}

  public static boolean flag(String text) {
    if (!text.matches("(?i)true|false")) {
      throw new IllegalArgumentException();
    }
    return Boolean.parseBoolean(text);
  }

  public static double number(String text) {
    double value = Decimals.parse(text);
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException();
    }
    return value;
  }

  public static <T> List<T> list(String text, Function<String, T> item) {
    return items(text, ",").stream().map(item).toList();
  }

  /** Reads the two names, which must differ, of a pair such as C3:C4. */
  public static List<String> pair(String text) {
    List<String> ends = items(text, ":");
    if (ends.size() != 2 || ends.get(0).equals(ends.get(1))) {
      throw new IllegalArgumentException();
    }
    return ends;
  }

  /** Lists the choices for a message, as in "auto, on or off". */
  public static String oneOf(List<String> choices) {
    int last = choices.size() - 1;
    return last == 0
        ? choices.get(0)
        : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
  }

  private static List<String> items(String text, String separator) {
    List<String> items = Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
    if (items.contains("")) {
      throw new IllegalArgumentException();
    }
    return items;
  }
}
