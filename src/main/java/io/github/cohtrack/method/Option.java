package io.github.cohtrack.method;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.ValueText;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One option of a method: its name, type, default, rule and help. Immutable; each {@code with…}
 * gives a copy. A name is in lower case, with dashes between its words.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** How a value is written. Lists have commas between their items. */
  public enum Type {
    /** True or false. Naming the option alone makes it true. */
    FLAG,
    /** A whole number. */
    INTEGER,
    /** A finite decimal number. */
    NUMBER,
    /** Any text. */
    TEXT,
    /** One of the {@link Option#choices()}, in any case. */
    CHOICE,
    /** Two numbers, the smaller first. */
    RANGE,
    /** A list of whole numbers. */
    INTEGERS,
    /** A list of numbers. */
    NUMBERS,
    /** A list of texts. */
    TEXTS,
    /**
     * A list of pairs such as {@code 1:2}. A front end may take names, and turn them into such
     * numbers.
     */
    CHANNEL_PAIRS;

    /**
     * Whether a value is a list, to which a front end may let the user add by repeating the option.
     */
    public boolean isList() {
      return this == INTEGERS || this == NUMBERS || this == TEXTS || this == CHANNEL_PAIRS;
    }
  }

  /** What an option affects. A front end leaves out the kinds that it cannot serve. */
  public enum Role {
    /** It shapes the result. */
    SETTING,
    /** It cuts trials, and so needs the recording's events. */
    TRIALS,
    /** It changes only the findings and the figure. */
    DISPLAY
  }

  private final String name;
  private final Type type;
  private final String label;
  private final String help;
  private final Function<String, T> parser;
  // These are set only on a fresh copy, before anyone else sees it.
  private String rule = "";
  private Predicate<T> holds = value -> true;
  private List<String> choices = List.of();
  private String defaultText = "";
  private Function<Arguments, Optional<T>> standard = others -> Optional.empty();
  private Role role = Role.SETTING;
  private String bareValue = "";
  private String javaName = "";

  private Option(String name, Type type, String label, String help, Function<String, T> parser) {
    this.name = name;
    this.type = type;
    this.label = label;
    this.help = help;
    this.parser = parser;
  }

  /** An option that is false unless it is given. Here and below, the help has no full stop. */
  public static Option<Boolean> ofFlag(String name, String help) {
    return new Option<>(name, Type.FLAG, "", help, ValueText::flag)
        .withDefault("", others -> Optional.of(false));
  }

  /** A whole number. Here and below, the label stands for the value in help, as N does. */
  public static Option<Integer> ofInteger(String name, String label, String help) {
    return new Option<>(name, Type.INTEGER, label, help, Integer::valueOf);
  }

  /** A whole number of 64 bits, such as a seed. */
  public static Option<Long> ofLong(String name, String label, String help) {
    return new Option<>(name, Type.INTEGER, label, help, Long::valueOf);
  }

  /** A finite number. */
  public static Option<Double> ofNumber(String name, String label, String help) {
    return new Option<>(name, Type.NUMBER, label, help, ValueText::number);
  }

  /** Any text. */
  public static Option<String> ofText(String name, String label, String help) {
    return new Option<>(name, Type.TEXT, label, help, text -> text);
  }

  /** One of an enum's constants, which is written in lower case. */
  public static <E extends Enum<E>> Option<E> ofChoice(
      String name, String label, String help, Class<E> choices) {
    Option<E> option =
        new Option<>(
            name,
            Type.CHOICE,
            label,
            help,
            text -> Enum.valueOf(choices, text.toUpperCase(Locale.ROOT)));
    option.choices = Arrays.stream(choices.getEnumConstants()).map(Option::format).toList();
    option.rule = ValueText.oneOf(option.choices);
    return option;
  }

  /** Two numbers, the smaller first. */
  public static Option<Range> ofRange(String name, String label, String help) {
    return new Option<>(
        name,
        Type.RANGE,
        label,
        help,
        text -> {
          List<Double> ends = ValueText.list(text, ValueText::number);
          if (ends.size() != 2 || ends.get(0) > ends.get(1)) {
            throw new IllegalArgumentException();
          }
          return new Range(ends.get(0), ends.get(1));
        });
  }

  /** One or more whole numbers. */
  public static Option<List<Integer>> ofIntegers(String name, String label, String help) {
    return new Option<>(
        name, Type.INTEGERS, label, help, text -> ValueText.list(text, Integer::valueOf));
  }

  /** One or more finite numbers. */
  public static Option<List<Double>> ofNumbers(String name, String label, String help) {
    return new Option<>(
        name, Type.NUMBERS, label, help, text -> ValueText.list(text, ValueText::number));
  }

  /** One or more texts, none of them empty. */
  public static Option<List<String>> ofTexts(String name, String label, String help) {
    return new Option<>(name, Type.TEXTS, label, help, text -> ValueText.list(text, item -> item));
  }

  /** One or more pairs of channels, each as its two ends. See {@link Type#CHANNEL_PAIRS}. */
  public static Option<List<List<String>>> ofChannelPairs(String name, String help) {
    return new Option<>(
        name, Type.CHANNEL_PAIRS, "A:B", help, text -> ValueText.list(text, ValueText::pair));
  }

  /** A copy with a fixed default. */
  public Option<T> withDefault(T value) {
    return withDefault(format(value).replaceAll("\\.0\\b", ""), others -> Optional.of(value));
  }

  /** A copy that has no value unless it is given one. The words say what the method does then. */
  public Option<T> withDefaultInWords(String words) {
    return withDefault(words, others -> Optional.empty());
  }

  /** A copy whose default, which the words describe, depends on other options. */
  public Option<T> withDefault(String words, Function<Arguments, Optional<T>> value) {
    Option<T> copy = copy();
    copy.defaultText = words;
    copy.standard = value;
    return copy;
  }

  /** A copy with a rule, such as "16 or more", that {@link Method#configure} enforces. */
  public Option<T> withRule(String words) {
    return withRule(words, value -> true);
  }

  /** A copy with a rule that is enforced when a value is read. */
  public Option<T> withRule(String words, Predicate<T> holds) {
    Option<T> copy = copy();
    copy.rule = words;
    copy.holds = holds;
    return copy;
  }

  /** A copy with another role than {@link Role#SETTING}. */
  public Option<T> withRole(Role role) {
    Option<T> copy = copy();
    copy.role = role;
    return copy;
  }

  /** A copy that may be named without a value, and then takes this one. */
  public Option<T> withBareValue(T value) {
    Option<T> copy = copy();
    copy.bareValue = format(value);
    return copy;
  }

  /**
   * A copy that knows the Java method by which the library's messages cite it, such as {@code
   * withPeriods}.
   */
  public Option<T> withJavaName(String method) {
    Option<T> copy = copy();
    copy.javaName = method;
    return copy;
  }

  /** Such as {@code per-octave}. */
  public String name() {
    return name;
  }

  /** How its value is written. */
  public Type type() {
    return type;
  }

  /** What stands for its value in help. A flag has the empty string. */
  public String label() {
    return label;
  }

  /** What a {@link Type#CHOICE} may be. Other types have none. */
  public List<String> choices() {
    return choices;
  }

  /** What it affects. */
  public Role role() {
    return role;
  }

  /** See {@link #withBareValue}. It is the empty string if a value must be given. */
  public String bareValue() {
    return bareValue;
  }

  /** See {@link #withJavaName}. It is the empty string if no message cites the option. */
  public String javaName() {
    return javaName;
  }

  /**
   * The help, the rule and the default, such as "Samples in a segment (16 or more; default: 128)."
   */
  public String description() {
    String aside =
        Stream.of(rule, defaultText.isEmpty() ? "" : "default: " + defaultText)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return aside.isEmpty() ? help + "." : help + " (" + aside + ").";
  }

  Optional<T> defaultGiven(Arguments others) {
    return standard.apply(others);
  }

  T parse(String text) {
    T value;
    try {
      value = parser.apply(text.strip());
    } catch (IllegalArgumentException notOfThisType) {
      throw Checks.invalid(
          "`%s` is '%s'. Give %s.", name, text, type == Type.CHOICE ? rule : expected());
    }
    Checks.require(holds.test(value), "`%s` is '%s'. Give %s.", name, text, rule);
    return value;
  }

  static String format(Object value) {
    if (value instanceof List<?> items) {
      return items.stream()
          .map(
              item -> item instanceof List<?> ends ? ends.get(0) + ":" + ends.get(1) : format(item))
          .collect(Collectors.joining(","));
    }
    return value instanceof Enum<?> choice
        ? choice.name().toLowerCase(Locale.ROOT)
        : value.toString();
  }

  private String expected() {
    return switch (type) {
      case FLAG -> "true or false";
      case INTEGER -> "a whole number";
      case NUMBER -> "a finite number such as 0.5";
      case RANGE -> "two numbers with a comma between them and the smaller first, such as 8,13";
      case INTEGERS -> "whole numbers with commas between them";
      case NUMBERS -> "finite numbers with commas between them";
      case CHANNEL_PAIRS ->
          "pairs of two different channels with a colon between them, as in C3:C4";
      case TEXT, CHOICE, TEXTS -> "a list with no empty item";
    };
  }

  private Option<T> copy() {
    Option<T> copy = new Option<>(name, type, label, help, parser);
    copy.rule = rule;
    copy.holds = holds;
    copy.choices = choices;
    copy.defaultText = defaultText;
    copy.standard = standard;
    copy.role = role;
    copy.bareValue = bareValue;
    copy.javaName = javaName;
    return copy;
  }
}
