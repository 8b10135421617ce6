package io.github.cohtrack.cli;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.cli.options.Parser;
import io.github.cohtrack.internal.methods.Wording;
import io.github.cohtrack.method.Option;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** What every command has. To refuse something, throw an {@link InvalidInputException}. */
@Command(sortOptions = false, abbreviateSynopsis = true, separator = "=", usageHelpWidth = 100)
abstract class BaseCommand {
  @CommandLine.Option(names = "--quiet", order = 98, description = "Show no progress and no notes.")
  boolean quiet;

  @CommandLine.Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** The text of each of the {@link #described} options that was given. */
  Map<String, String> given = Map.of();

  abstract void run(Console console) throws IOException;

  String name() {
    return getClass().getAnnotation(Command.class).name();
  }

  /** The lines that open the help. The first also goes into the overview. */
  List<String> purpose() {
    return List.of(getClass().getAnnotation(Command.class).description());
  }

  /** The options that come from the library's descriptions, beside the annotated ones. */
  List<Option<?>> described() {
    return List.of();
  }

  final void execute(List<String> args, Console console) throws IOException {
    console.useWording(new Wording(described()));
    Parser parser = parser();
    given = parser.parse(args);
    if (help) {
      parser.printHelp(console.out());
      return;
    }
    console.setQuiet(quiet);
    VectorModule.awaitLoading();
    run(console);
  }

  final Parser parser() {
    CommandSpec command = CommandSpec.forAnnotatedObject(this).name("cohtrack " + name());
    command
        .usageMessage()
        .description(
            purpose().stream().map(line -> line.replace("%", "%%")).toArray(String[]::new));
    return new Parser(
        command, described(), "cohtrack " + name() + " --help", word -> word.matches(".*[./].*"));
  }
}
