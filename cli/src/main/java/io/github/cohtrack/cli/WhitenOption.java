package io.github.cohtrack.cli;

import io.github.cohtrack.signal.Whitening;
import picocli.CommandLine.Option;

/** Whether a method corrects for real signals. */
final class WhitenOption {
  @Option(
      names = "--whiten",
      order = 40,
      paramLabel = "WHEN",
      description =
          "Flatten each spectrum first: auto (default) where it would bias the estimate, on, or off"
              + " for the published method.")
  Whitening mode = Whitening.AUTO;
}
