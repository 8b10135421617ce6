package io.github.cohtrack.cli;

import io.github.cohtrack.Result;
import io.github.cohtrack.io.ResultFiles;
import io.github.cohtrack.plot.Plot;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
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

  @Option(
      names = "--plot",
      order = 81,
      paramLabel = "FILE",
      description = "Draw the result as .png, .svg or .pdf.")
  @Nullable Path plot;

  /** Refuses, before any work, files that cannot be written or that are among the inputs. */
  void check(List<Path> inputs) {
    if (out != null) {
      ResultFiles.check(out, inputs);
    }
    if (plot != null) {
      Plot.check(plot, inputs);
    }
  }

  /**
   * Shows the notes and warnings, then writes the result or prints its summary, then draws it.
   *
   * @param findings lines that end the summary
   * @param draw writes the figure to a file
   */
  void deliver(
      Result result, Supplier<List<String>> findings, Consumer<Path> draw, Console console) {
    result.notes().forEach(console::note);
    result.warnings().forEach(console::warn);
    if (out != null) {
      ResultFiles.write(console.wording().of(result), out);
    } else {
      Summary.of(result).forEach(console.out()::println);
      console.wording().of(findings.get()).forEach(console.out()::println);
    }
    if (plot != null) {
      draw.accept(plot);
    }
  }
}
