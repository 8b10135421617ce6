package io.github.cohtrack.cli;

import io.github.cohtrack.internal.Checks;
import java.util.List;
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
    return switch (name) {
      case "demo" -> new DemoCommand();
      case "info" -> new InfoCommand();
      case "convert" -> new ConvertCommand();
      case "simulate" -> new SimulateCommand();
      case "ztrack" -> new ZtrackCommand();
      case "autotrack" -> new AutotrackCommand();
      case "multiwavelet" -> new MultiwaveletCommand();
      case "wavelet" -> new WaveletCommand();
      case "spectrum" -> new SpectrumCommand();
      case "oscillations" -> new OscillationsCommand();
      case "sync" -> new SyncCommand();
      case "lsw" -> new LswCommand();
      case "pairs" -> new PairsCommand();
      case "stream" -> new StreamCommand();
      case "backends" -> new BackendsCommand();
      default ->
          throw Checks.invalid(
              "There is no command '%s'. Begin with one of %s; or see --help.",
              name, String.join(", ", NAMES));
    };
  }

  static String overview() {
    StringBuilder text = new StringBuilder();
    text.append("Usage: cohtrack COMMAND [FILE] [OPTIONS]\n");
    text.append("When, and at which frequencies, two signals are coupled.\n\n");
    for (String name : NAMES) {
      String purpose = named(name).getClass().getAnnotation(Command.class).description()[0];
      text.append(Checks.format("  %-14s%s\n", name, purpose));
    }
    return text + "\nSee 'cohtrack COMMAND --help' for its options, and 'cohtrack --version'.\n";
  }
}
