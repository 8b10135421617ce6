package io.github.cohtrack.io;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Result;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.write.AtomicFile;
import io.github.cohtrack.io.internal.write.Contents;
import io.github.cohtrack.io.internal.write.CsvWriter;
import io.github.cohtrack.io.internal.write.MatWriter;
import io.github.cohtrack.io.internal.write.NpzWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * Writes results as .npz, .mat or .csv, with their method, settings and warnings, the library's
 * version and the version of the layout, which docs/formats.md describes.
 *
 * <p>The steps along a dimension such as {@code channel} or {@code pair} are named by the setting
 * {@code channels} or {@code pairs}, if that lists as many, separated by commas.
 */
public final class ResultFiles {
  private static final List<String> ENDINGS = List.of("npz", "mat", "csv");

  private ResultFiles() {}

  /**
   * Refuses, before any work is done, a target with an unknown ending, in a missing folder, or that
   * is one of the inputs.
   *
   * @param inputs such as {@link Recording#files()}
   * @throws InvalidInputException with the reason
   */
  public static void check(Path target, Collection<Path> inputs) {
    AtomicFile.check(target, inputs);
    Checks.require(
        ENDINGS.contains(Labels.ending(target)),
        "The format of %s is unclear. End its name in .npz, .mat or .csv.",
        target);
  }

  /**
   * Writes a result, whole or not at all, in the format that the target's ending names.
   *
   * @throws InvalidInputException if the file cannot be written
   */
  public static void write(Result result, Path target) {
    check(target, List.of());
    Contents contents = new Contents(result);
    AtomicFile.write(
        target,
        out -> {
          switch (Labels.ending(target)) {
            case "npz" -> NpzWriter.write(contents, out);
            case "mat" -> MatWriter.write(contents, out);
            default -> CsvWriter.write(contents, out);
          }
        });
  }
}
