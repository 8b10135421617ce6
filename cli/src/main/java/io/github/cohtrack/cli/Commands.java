package io.github.cohtrack.cli;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.method.Method;
import io.github.cohtrack.method.Methods;
import java.util.List;
import java.util.stream.Stream;

/** The list of commands. Only the one that is asked for is built, which keeps start-up short. */
final class Commands {
  private Commands() {}

  /** The commands that are not methods lie before and after those of the registry. */
  static List<String> names() {
    return Stream.of(
            Stream.of("demo", "info", "convert", "simulate"),
            Methods.all().stream().map(Method::name),
            Stream.of("stream", "backends"))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  static BaseCommand named(String name) {
    return switch (name) {
      case "demo" -> new DemoCommand();
      case "info" -> new InfoCommand();
      case "convert" -> new ConvertCommand();
      case "simulate" -> new SimulateCommand();
      case "stream" -> new StreamCommand();
      case "backends" -> new BackendsCommand();
      default ->
          new MethodCommand(
              Methods.find(name)
                  .orElseThrow(
                      () ->
                          Checks.invalid(
                              "There is no command '%s'. Begin with one of %s; or see --help.",
                              name, String.join(", ", names()))));
    };
  }

  static String overview() {
    StringBuilder text = new StringBuilder();
    text.append("Usage: cohtrack COMMAND [FILE] [OPTIONS]\n");
    text.append("When, and at which frequencies, two signals are coupled.\n\n");
    for (String name : names()) {
      text.append(Checks.format("  %-13s %s\n", name, named(name).purpose().get(0)));
    }
    return text + "\nSee 'cohtrack COMMAND --help' for its options, and 'cohtrack --version'.\n";
  }
}
