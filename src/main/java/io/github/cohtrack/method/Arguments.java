package io.github.cohtrack.method;

import io.github.cohtrack.internal.Checks;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Values for a list of options: those that were given, and the defaults of the rest. Immutable. */
public final class Arguments {
  private final List<Option<?>> options;
  private final Map<String, String> given;

  private Arguments(List<Option<?>> options, Map<String, String> given) {
    this.options = options;
    this.given = given;
  }

  /**
   * Reads values from text.
   *
   * @param given values by the names of their options, in which an underscore may stand for a dash
   * @throws io.github.cohtrack.InvalidInputException if a name is unknown, or a value is not of its
   *     option's type
   */
  public static Arguments of(List<Option<?>> options, Map<String, String> given) {
    List<String> names = options.stream().map(Option::name).toList();
    Map<String, String> byName = new HashMap<>();
    given.forEach(
        (spelt, text) -> {
          String name = spelt.replace('_', '-');
          if (!names.contains(name)) {
            throw Checks.invalid(
                "There is no option `%s`. Choose from `%s`.", name, String.join("`, `", names));
          }
          Checks.require(
              byName.put(name, text) == null, "`%s` is given twice. Give it once.", name);
          options.get(names.indexOf(name)).parse(text);
        });
    return new Arguments(List.copyOf(options), byName);
  }

  /** Whether the option was given a value, as opposed to having its default. */
  public boolean isGiven(Option<?> option) {
    return options.contains(option) && given.containsKey(option.name());
  }

  /**
   * The option's value or its default. It is empty if there is neither, or if the option is not in
   * the list.
   */
  public <T> Optional<T> find(Option<T> option) {
    if (!options.contains(option)) {
      return Optional.empty();
    }
    String text = given.get(option.name());
    return text == null ? option.defaultGiven(this) : Optional.of(option.parse(text));
  }

  /** The value of an option that always has one. */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(() -> Checks.invalid("`%s` is missing. Give it.", option.name()));
  }

  /**
   * The target as {@code setter} changes it for the option's value, or as it is if there is none.
   */
  public <E, T> E apply(E target, Option<T> option, BiFunction<E, T, E> setter) {
    return find(option).map(value -> setter.apply(target, value)).orElse(target);
  }

  /**
   * Every value, defaults included, by name and in one spelling, so that two sets can be compared.
   */
  public Map<String, String> asText() {
    Map<String, String> texts = new TreeMap<>();
    for (Option<?> option : options) {
      find(option).ifPresent(value -> texts.put(option.name(), Option.format(value)));
    }
    return Collections.unmodifiableMap(texts);
  }
}
