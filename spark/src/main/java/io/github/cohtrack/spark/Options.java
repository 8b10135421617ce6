package io.github.cohtrack.spark;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.Decimals;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads settings from text. It records each in one spelling, defaults included, so that two jobs
 * can be compared, and so that names which nothing asked for can be refused.
 */
final class Options {
  private final Map<String, String> given = new TreeMap<>();
  private final Map<String, String> canonical = new TreeMap<>();
  private final Set<String> asked = new TreeSet<>();

  record Range(double low, double high) {
    @Override
    public String toString() {
      return low + "," + high;
    }
  }

  Options(Map<String, String> settings) {
    settings.forEach(
        (name, value) ->
            Checks.require(
                given.put(name.replace('_', '-'), value) == null,
                "--%s is given twice. Give it once.",
                name));
  }

  Optional<String> text(String name) {
    return read(name, text -> text, "text");
  }

  String text(String name, String standard) {
    return orElse(name, text(name), standard);
  }

  int[] integers(String name) {
    try {
      return list(name).stream().mapToInt(Integer::parseInt).toArray();
    } catch (NumberFormatException e) {
      throw Checks.invalid("--%s is '%s'. Give whole numbers.", name, text(name).orElse(""));
    }
  }

  Optional<Integer> integer(String name) {
    return read(name, Integer::valueOf, "a whole number");
  }

  int integer(String name, int standard) {
    return orElse(name, integer(name), standard);
  }

  long seed(String name, long standard) {
    return orElse(name, read(name, Long::valueOf, "a whole number"), standard);
  }

  Optional<Double> number(String name) {
    return read(name, Options::finite, "a finite number");
  }

  double number(String name, double standard) {
    return orElse(name, number(name), standard);
  }

  boolean flag(String name) {
    return choice(name, "false", "true").equals("true");
  }

  /** One of the choices, of which the first is the default. */
  String choice(String name, String... choices) {
    String remedy = "one of " + String.join(", ", choices);
    String value = orElse(name, read(name, t -> t.toLowerCase(Locale.ROOT), remedy), choices[0]);
    Checks.require(List.of(choices).contains(value), "--%s is '%s'. Give %s.", name, value, remedy);
    return value;
  }

  Optional<Range> range(String name) {
    return read(name, Options::parseRange, "LO,HI in Hz, from 0 up and with the lower edge first");
  }

  /** Items with commas between them; empty if the setting is absent. */
  List<String> list(String name, String... standard) {
    List<String> items =
        text(name)
            .map(text -> Stream.of(text.split(",", -1)).map(String::strip).toList())
            .orElse(List.of(standard));
    Checks.require(!items.contains(""), "--%s has an empty item. Remove it.", name);
    if (!items.isEmpty()) {
      canonical.put(name, String.join(",", items));
    }
    return items;
  }

  /** Every setting that has a value, once all have been read. */
  Map<String, String> finish(String method) {
    for (String name : given.keySet()) {
      Checks.require(
          asked.contains(name),
          "The job has no setting --%s for %s. Choose from --%s.",
          name,
          method,
          String.join(", --", asked));
    }
    return Collections.unmodifiableMap(canonical);
  }

  private <T> Optional<T> read(String name, Function<String, T> parser, String expected) {
    asked.add(name);
    String text = given.get(name);
    if (text == null) {
      return Optional.empty();
    }
    try {
      T value = parser.apply(text.strip());
      canonical.put(name, value.toString());
      return Optional.of(value);
    } catch (NumberFormatException e) {
      throw Checks.invalid("--%s is '%s'. Give %s.", name, text, expected);
    }
  }

  private <T> T orElse(String name, Optional<T> value, T standard) {
    canonical.putIfAbsent(name, standard.toString());
    return value.orElse(standard);
  }

  private static double finite(String text) {
    double value = Decimals.parse(text);
    if (Double.isNaN(value)) {
      throw new NumberFormatException();
    }
    return value;
  }

  private static Range parseRange(String text) {
    double[] edges = Stream.of(text.split(",", -1)).mapToDouble(Options::finite).toArray();
    if (edges.length != 2 || edges[0] < 0 || edges[1] < edges[0]) {
      throw new NumberFormatException();
    }
    return new Range(edges[0], edges[1]);
  }
}
