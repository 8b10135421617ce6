package io.github.cohtrack.cli;

import io.github.cohtrack.internal.Checks;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;

/** The list of commands. Only the one that is asked for is built, which keeps start-up short. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "demo",
          "info",
          "convert",
          "simulate",
          "ztrack",
          "autotrack",
          "multiwavelet",
          "wavelet",
          "spectrum",
          "oscillations",
          "sync",
          "lsw",
          "pairs",
          "stream",
          "backends");

  private Commands() {}

  static BaseCommand named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                Checks.invalid(
                    "There is no command '%s'. Begin with one of %s; or see --help.",
                    name, String.join(", ", NAMES)));
  }

  static Optional<BaseCommand> find(String name) {
    if (!NAMES.contains(name)) {
      return Optional.empty();
    }
    String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
    return ByName.create(type, BaseCommand.class);
  }

  static String overview() {
    StringBuilder text = new StringBuilder();
    text.append("Usage: cohtrack COMMAND [FILE] [OPTIONS]\n");
    text.append("When, and at which frequencies, two signals are coupled.\n\n");
    for (String name : NAMES) {
      find(name)
          .map(command -> command.getClass().getAnnotation(Command.class).description()[0])
          .ifPresent(purpose -> text.append(Checks.format("  %-14s%s\n", name, purpose)));
    }
    return text + "\nSee 'cohtrack COMMAND --help' for its options, and 'cohtrack --version'.\n";
  }
}
