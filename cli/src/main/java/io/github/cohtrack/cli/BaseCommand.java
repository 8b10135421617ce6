package io.github.cohtrack.cli;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.Decimals;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * What every command has. The first line of a subclass's description goes into the overview. To
 * refuse something, throw an {@link InvalidInputException}.
 */
@Command(sortOptions = false, abbreviateSynopsis = true, separator = "=", usageHelpWidth = 100)
abstract class BaseCommand {
  @Option(names = "--quiet", order = 98, description = "Show no progress and no notes.")
  boolean quiet;

  @Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  abstract void run(Console console) throws IOException;

  final String name() {
    return getClass().getAnnotation(Command.class).name();
  }

  final void execute(List<String> args, Console console) throws IOException {
    CommandLine parser = parser();
    try {
      parser.parseArgs(args.toArray(String[]::new));
    } catch (ParameterException e) {
      throw explained(e);
    }
    if (help) {
      parser.usage(console.out(), Help.Ansi.OFF);
      return;
    }
    console.setQuiet(quiet);
    VectorModule.awaitLoading();
    run(console);
  }

  final CommandLine parser() {
    return new CommandLine(this)
        .setCommandName("cohtrack " + name())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Range.class, Range::parse)
        .registerConverter(double.class, BaseCommand::number)
        .registerConverter(Double.class, BaseCommand::number);
  }

  static double number(String text) {
    double value = Decimals.parse(text);
    if (Double.isNaN(value)) {
      throw new TypeConversionException("'" + text + "' is not a number such as 0.5");
    }
    return value;
  }

  private InvalidInputException explained(ParameterException e) {
    String problem = String.valueOf(e.getMessage()).replaceFirst("\\.?$", ".");
    // picocli lists an enum's constants in capitals.
    problem =
        Pattern.compile("\\[([A-Z_, ]+)] \\(case-insensitive\\)")
            .matcher(problem)
            .replaceFirst(found -> found.group(1).toLowerCase(Locale.ROOT));
    if (e instanceof UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()
        && !unmatched.getSuggestions().isEmpty()) {
      problem += " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
    }
    return Checks.invalid("%s See 'cohtrack %s --help'.", problem, name());
  }
}
