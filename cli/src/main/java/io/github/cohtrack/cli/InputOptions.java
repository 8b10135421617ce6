package io.github.cohtrack.cli;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.ReadOptions;
import io.github.cohtrack.io.Recording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which files to open, and what they do not say about themselves. */
final class InputOptions {
  @Parameters(
      arity = "0..2",
      paramLabel = "FILE",
      description = "A recording, or two whose channels are numbered on from the first.")
  List<Path> recordings = new ArrayList<>();

  @Option(
      names = "--rate",
      order = 70,
      split = ",",
      paramLabel = "HZ",
      description = "Sampling rate, where the file has none; or one for each FILE.")
  List<Double> rates = new ArrayList<>();

  @Option(
      names = "--time-unit",
      order = 71,
      paramLabel = "UNIT",
      description = "Unit of a time column: s, ms, us, ns, min, h or days.")
  @Nullable String timeUnit;

  @Mixin final DecimalMarkOption decimalMark = new DecimalMarkOption();

  @Option(
      names = "--spikes",
      order = 73,
      paramLabel = "FILE",
      description = "Spike times, as channels after those of FILE. May be given again.")
  List<Path> spikeFiles = new ArrayList<>();

  @Option(
      names = "--spike-unit",
      order = 74,
      paramLabel = "UNIT",
      description = "Unit of the spike times: s, ms, us, ns, min or h.")
  @Nullable String spikeUnit;

  /** In the order in which their channels are numbered. */
  List<Path> files() {
    return Stream.concat(recordings.stream(), spikeFiles.stream()).toList();
  }

  /** The caller closes it. */
  Recording open() {
    check();
    List<Path> files = files();
    Recording all = Recording.open(files.get(0), optionsFor(0));
    try {
      for (int file = 1; file < files.size(); file++) {
        all = all.and(Recording.open(files.get(file), optionsFor(file)));
      }
      return all;
    } catch (RuntimeException e) {
      all.close();
      throw e;
    }
  }

  private void check() {
    Checks.require(!files().isEmpty(), "FILE is missing. Name a recording after the command.");
    Checks.require(
        recordings.size() <= 2,
        "There are %d files: %s. Give one or two; lists such as --channels take commas, not spaces.",
        recordings.size(),
        recordings);
    if (recordings.size() == 2 && !Files.exists(recordings.get(1))) {
      throw Checks.invalid(
          "There is no file %s. Check its name and folder; lists such as --channels take commas, not spaces.",
          recordings.get(1));
    }
    Checks.require(
        rates.size() <= Math.max(1, recordings.size()),
        "--rate has %d values for %d file(s). Give one, or one for each; decimals take a point.",
        rates.size(),
        recordings.size());
    Checks.require(
        spikeFiles.isEmpty() == (spikeUnit == null),
        "--spikes FILE and --spike-unit UNIT (such as s, ms or us) go together. Give both.");
  }

  private ReadOptions optionsFor(int file) {
    ReadOptions options = decimalMark.appliedTo(ReadOptions.standard());
    if (!rates.isEmpty()) {
      options = options.withRate(rates.get(Math.min(file, rates.size() - 1)));
    }
    if (file >= recordings.size() && spikeUnit != null) {
      return options.withSpikeUnit(spikeUnit);
    }
    return timeUnit == null ? options : options.withTimeUnit(timeUnit);
  }
}
