package io.github.cohtrack.cli;

import io.github.cohtrack.cli.simulators.Simulator;
import io.github.cohtrack.io.ResultFiles;
import io.github.cohtrack.simulate.Scenarios;
import java.nio.file.Path;
import java.util.List;

/**
 * A few short commands that load what typical commands load. The launcher archives those classes.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** The one argument is a scratch folder. */
  public static void main(String[] args) {
    VectorModule.beginLoading();
    Path folder = Path.of(args[0]);
    Path signals = folder.resolve("signals.csv");
    ResultFiles.write(Simulator.table(Scenarios.following(new double[1024], 1000, 1)), signals);
    String out = folder.resolve("result.npz").toString();
    String plot = folder.resolve("result.png").toString();
    Console console = Console.system();
    Main.run(List.of("info", signals.toString()), console);
    Main.run(List.of("convert", signals.toString(), "--out", out), console);
    Main.run(List.of("ztrack", out, "--channels", "x,y", "--plot", plot), console);
    Main.run(List.of("--help"), console);
  }
}
