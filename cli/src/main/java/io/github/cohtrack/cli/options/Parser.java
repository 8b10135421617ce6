package io.github.cohtrack.cli.options;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Decimals;
import io.github.cohtrack.internal.methods.Wording;
import io.github.cohtrack.method.Option;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Reads one command line, with a list of described options beside whatever else the command has.
 */
public final class Parser {
  private final CommandLine picocli;
  private final List<Option<?>> options;
  private final String helpCommand;

  /**
   * Adds the options to a command.
   *
   * @param helpCommand what errors tell the user to run
   * @param isInput whether a word is an input, and so not the value of an option that needs none
   */
  public Parser(
      CommandSpec command, List<Option<?>> options, String helpCommand, Predicate<String> isInput) {
    this.options = options;
    this.helpCommand = helpCommand;
    Wording wording = new Wording(options);
    for (int i = 0; i < options.size(); i++) {
      command.addOption(specOf(options.get(i), wording, isInput).order(i).build());
    }
    picocli =
        new CommandLine(command)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(double.class, Parser::number)
            .registerConverter(Double.class, Parser::number);
  }

  /**
   * Sets the command's own options, and returns the text of each described option that was given.
   *
   * @throws io.github.cohtrack.InvalidInputException if the words do not fit the command
   */
  public Map<String, String> parse(List<String> words) {
    CommandLine.ParseResult parsed;
    try {
      parsed = picocli.parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw explained(e);
    }
    Map<String, String> given = new HashMap<>();
    for (Option<?> option : options) {
      OptionSpec matched = parsed.matchedOption("--" + option.name());
      if (matched != null) {
        Object value = matched.getValue();
        given.put(
            option.name(),
            value instanceof String[] items ? String.join(",", items) : value.toString());
      }
    }
    return given;
  }

  public void printHelp(PrintWriter out) {
    picocli.usage(out, Help.Ansi.OFF);
  }

  private static OptionSpec.Builder specOf(
      Option<?> option, Wording wording, Predicate<String> isInput) {
    OptionSpec.Builder spec =
        OptionSpec.builder("--" + option.name())
            .description(wording.of(option.description()).replace("%", "%%"));
    if (option.type() == Option.Type.FLAG) {
      return spec.type(boolean.class);
    }
    spec.paramLabel(option.label());
    if (option.type().isList()) {
      return spec.type(String[].class).splitRegex(",");
    }
    if (!option.bareValue().isEmpty()) {
      spec.arity("0..1")
          .fallbackValue(option.bareValue())
          .preprocessor(
              (Stack<String> rest, CommandSpec command, ArgSpec self, Map<String, Object> info) -> {
                // Without this, a bare option would take the file that follows it as its value.
                boolean attached = "=".equals(info.get("separator"));
                if (!attached
                    && !rest.isEmpty()
                    && !option.choices().contains(rest.peek())
                    && isInput.test(rest.peek())) {
                  rest.push(option.bareValue());
                }
                return false;
              });
    }
    return spec.type(String.class);
  }

  private static double number(String text) {
    double value = Decimals.parse(text);
    if (Double.isNaN(value)) {
      throw new CommandLine.TypeConversionException("'" + text + "' is not a number such as 0.5");
    }
    return value;
  }

  private InvalidInputException explained(CommandLine.ParameterException e) {
    String problem = String.valueOf(e.getMessage()).replaceFirst("\\.?$", ".");
    // picocli lists an enum's constants in capitals.
    problem =
        Pattern.compile("\\[([A-Z_, ]+)] \\(case-insensitive\\)")
            .matcher(problem)
            .replaceFirst(found -> found.group(1).toLowerCase(Locale.ROOT));
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()
        && !unmatched.getSuggestions().isEmpty()) {
      problem += " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    return Checks.invalid("%s See '%s'.", problem, helpCommand);
  }
}
