package io.github.cohtrack.cli;

import io.github.cohtrack.cli.simulators.Simulator;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.plot.Plot;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = {
      "Make test signals whose true coupling is known.",
      "The file holds the signals and the truth, and opens as a recording."
    })
final class SimulateCommand extends BaseCommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "Leave it out to list them all.")
  @Nullable String chosen;

  @Option(names = "--seed", paramLabel = "N", description = "Seed (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  void run(Console console) {
    List<Simulator> all = Simulator.all();
    if (chosen == null && output.out == null && output.plot == null) {
      int width = all.stream().mapToInt(one -> one.name().length()).max().orElseThrow();
      for (Simulator one : all) {
        console.out().println(Checks.format("%-" + width + "s  %s", one.name(), one.description()));
      }
      return;
    }
    Simulator simulator = choose(all);
    output.check(List.of());
    SignalTable table =
        simulator
            .fromSeed()
            .apply(seed)
            .withSetting("name", simulator.name())
            .withSetting("seed", Long.toString(seed));
    output.deliver(
        table,
        List::of,
        file -> Plot.of(table).withSubject(simulator.name() + ", seed " + seed).write(file),
        console);
  }

  private Simulator choose(List<Simulator> all) {
    return all.stream()
        .filter(simulator -> simulator.name().equals(chosen))
        .findFirst()
        .orElseThrow(
            () ->
                Checks.invalid(
                    "%s. Give one of %s.",
                    chosen == null ? "NAME is missing" : "There is no simulator '" + chosen + "'",
                    String.join(", ", all.stream().map(Simulator::name).toList())));
  }
}
