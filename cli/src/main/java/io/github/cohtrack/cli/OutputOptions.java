package io.github.cohtrack.cli;

import io.github.cohtrack.Result;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.ResultFiles;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.plot.Figure;
import io.github.cohtrack.io.internal.write.AtomicFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes. */
final class OutputOptions {
  @Option(
      names = "--out",
      order = 80,
      paramLabel = "FILE",
      description = "Write the result as .npz, .mat or .csv. Without this, print a summary.")
  @Nullable Path out;

  @Option(names = "--plot", order = 81, paramLabel = "FILE.png", description = "Draw the result.")
  @Nullable Path plot;

  /** Refuses, before any work, files that cannot be written or that are among the inputs. */
  void check(List<Path> inputs) {
    if (out != null) {
      ResultFiles.check(out, inputs);
    }
    if (plot != null) {
      AtomicFile.check(plot, inputs);
      Checks.require(
          Labels.ending(plot).equals("png"),
          "Plots are PNG pictures, but --plot names %s. End its name in .png.",
          plot);
    }
  }

  /**
   * Shows the notes and warnings, then writes the result or prints its summary, then draws it.
   *
   * @param findings lines that end the summary
   */
  void deliver(
      Result result, Supplier<List<String>> findings, Supplier<Figure> figure, Console console) {
    result.notes().forEach(console::note);
    result.warnings().forEach(console::warn);
    if (out != null) {
      ResultFiles.write(result, out);
    } else {
      Summary.of(result).forEach(console.out()::println);
      findings.get().forEach(console.out()::println);
    }
    if (plot != null) {
      figure.get().write(plot);
    }
  }
}
