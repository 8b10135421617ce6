package io.github.cohtrack.internal.methods;

import io.github.cohtrack.Result;
import io.github.cohtrack.method.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a message in the terms of a command line. The library cites Java's methods, as in {@code
 * withPeriods(3)}, and the descriptions of methods cite options between backticks, as in {@code
 * `periods=3`}. Both become {@code --periods 3}.
 */
public final class Wording {
  private static final Pattern OPTION = Pattern.compile("`([a-z][a-z0-9-]*)(?:=([^`\\s]+))?`");
  private static final Pattern JAVA_CALL =
      Pattern.compile("\\b(?:[A-Z]\\w+\\.)?((?:with|of)[A-Z]\\w+)(?:\\(([^()]*)\\))?");

  /** How recordings are read is no option of a method, but every command line spells it alike. */
  private static final List<Map.Entry<String, String>> READING =
      List.of(
          Map.entry("ReadOptions.withRate", "--rate"),
          Map.entry("ReadOptions.withTimeUnit", "--time-unit"),
          Map.entry("ReadOptions.withDecimalMark(',')", "--decimal-mark comma"),
          Map.entry("ReadOptions.withDecimalMark", "--decimal-mark"),
          Map.entry("the times of Recording.read", "--from and --to"));

  private final Map<String, String> namesByJavaName = new HashMap<>();

  public Wording(List<Option<?>> options) {
    options.forEach(option -> namesByJavaName.put(option.javaName(), option.name()));
  }

  public String of(String message) {
    String text = message;
    for (Map.Entry<String, String> phrase : READING) {
      text = text.replace(phrase.getKey(), phrase.getValue());
    }
    text =
        OPTION
            .matcher(text)
            .replaceAll(found -> Matcher.quoteReplacement(spelt(found.group(1), found.group(2))));
    return JAVA_CALL
        .matcher(text)
        .replaceAll(
            found -> {
              String name = namesByJavaName.get(found.group(1));
              return Matcher.quoteReplacement(
                  name == null ? found.group() : spelt(name, found.group(2)));
            });
  }

  public List<String> of(List<String> messages) {
    return messages.stream().map(this::of).toList();
  }

  /** The result with its notes and warnings rewritten, as they should stand in a file. */
  public Result of(Result result) {
    return new Annotated(result, result.settings(), of(result.notes()), of(result.warnings()));
  }

  /** Java's "6, 10" becomes "6,10", and "Whitening.OFF" becomes "off". */
  private static String spelt(String name, @Nullable String value) {
    if (value == null) {
      return "--" + name;
    }
    boolean constant = value.matches("[A-Z][\\w.]*\\.[A-Z_]+");
    return "--"
        + name
        + " "
        + (constant
            ? value.substring(value.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
            : value.replace(", ", ","));
  }
}
