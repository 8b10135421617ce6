package io.github.cohtrack.spark.internal;

import io.github.cohtrack.cli.options.Parser;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.method.Method;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job's command line. The method's own options come from the registry. */
@Command(
    name = "spark/run",
    sortOptions = false,
    usageHelpWidth = 100,
    customSynopsis = {
      "spark/run METHOD INPUT... --out FOLDER [OPTION...]",
      "       spark-submit [SPARK OPTION...] cohtrack-spark-all.jar METHOD INPUT... --out FOLDER"
          + " [...]"
    },
    description = {
      "Runs a method on the channel pairs of many recordings, and writes Parquet tables.",
      "A rerun into the same FOLDER skips what is finished."
    })
public final class JobCommand {
  @Parameters(
      paramLabel = "METHOD INPUT",
      hideParamSyntax = true,
      description = "A method, then folders, files or quoted globs on any Hadoop file system.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--out", order = 90, paramLabel = "FOLDER", description = "Where the tables go.")
  private String output = "";

  @Option(
      names = "--block-channels",
      order = 91,
      paramLabel = "N",
      description = "A task pairs N channels with N others; fewer need less heap.")
  private @Nullable Integer blockChannels;

  private Map<String, String> settings = Map.of();

  private JobCommand() {}

  public static JobCommand parse(List<String> arguments) {
    JobCommand command = new JobCommand();
    Method method = JobSettings.methodNamed(methodIn(arguments));
    command.settings =
        command
            .parser(JobSettings.optionsOf(method))
            .parse(arguments.stream().map(JobCommand::withDashes).toList());
    Checks.require(
        command.words.size() >= 2, "Give a method, then a folder, file or glob. See --help.");
    Checks.require(!command.output.isEmpty(), "There is no --out. Give the folder for the tables.");
    command.blockChannels().ifPresent(count -> Checks.atLeast("--block-channels", count, 1));
    return command;
  }

  /** With the options of the method that the arguments name, if they name one. */
  public static void printHelp(List<String> arguments, PrintWriter out) {
    List<Method> methods = JobSettings.methods();
    Optional<Method> named =
        methods.stream().filter(method -> arguments.contains(method.name())).findFirst();
    new JobCommand().parser(named.map(JobSettings::optionsOf).orElse(List.of())).printHelp(out);
    if (named.isEmpty()) {
      out.println(
          "The methods are "
              + String.join(", ", methods.stream().map(Method::name).toList())
              + ". METHOD --help lists the options.");
    }
    out.flush();
  }

  public String method() {
    return words.get(0);
  }

  public Map<String, String> settings() {
    return settings;
  }

  public Optional<Integer> blockChannels() {
    return Optional.ofNullable(blockChannels);
  }

  public List<String> inputs() {
    return List.copyOf(words.subList(1, words.size()));
  }

  public String output() {
    return output;
  }

  private Parser parser(List<io.github.cohtrack.method.Option<?>> options) {
    return new Parser(
        CommandSpec.forAnnotatedObject(this), options, "spark/run METHOD --help", word -> true);
  }

  /**
   * The method decides which options there are, so it is found first. Options may come before it.
   */
  private static String methodIn(List<String> arguments) {
    List<String> names = JobSettings.methods().stream().map(Method::name).toList();
    Comparator<Integer> likelyValuesLast =
        Comparator.comparing(i -> i > 0 && arguments.get(i - 1).matches("--[^=]*"));
    return IntStream.range(0, arguments.size())
        .filter(i -> i == 0 ? !arguments.get(0).startsWith("--") : names.contains(arguments.get(i)))
        .boxed()
        .min(likelyValuesLast)
        .map(arguments::get)
        .orElseThrow(
            () -> Checks.invalid("Give a method, then a folder, file or glob. See --help."));
  }

  /** An option may be spelt as the tables' settings are, with underscores. */
  private static String withDashes(String word) {
    int end = word.startsWith("--") ? (word + "=").indexOf('=') : 0;
    return word.substring(0, end).replace('_', '-') + word.substring(end);
  }
}
