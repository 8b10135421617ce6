package io.github.cohtrack.cli;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.ReadOptions;
import io.github.cohtrack.io.Recording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which files to open, and what they do not say about themselves. */
final class InputOptions {
  private static final String NOT_THIS_FILE = "no";

  @Parameters(
      arity = "1..2",
      paramLabel = "FILE",
      description = "A recording, or two whose channels are numbered on from the first.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--rate",
      order = 70,
      split = ",",
      paramLabel = "HZ",
      description = "Sampling rate, where the file has none; or one for each file.")
  List<Double> rates = new ArrayList<>();

  @Option(
      names = "--time-unit",
      order = 71,
      paramLabel = "UNIT",
      description = "Unit of a time column: s, ms, us, ns, min or h.")
  @Nullable String timeUnit;

  @Option(
      names = "--spike-times",
      order = 72,
      split = ",",
      paramLabel = "UNIT",
      description =
          "The last FILE holds spike times in this unit. Or one entry for each file, with 'no' for"
              + " one that holds samples: us,no or us,us.")
  List<String> spikeUnits = new ArrayList<>();

  @Option(
      names = "--decimal-mark",
      order = 73,
      paramLabel = "MARK",
      description = "'.' or ',', where a text file leaves it unclear.")
  @Nullable Character decimalMark;

  /** The caller closes it. */
  Recording open() {
    Checks.require(files.size() <= 2, "There are %d files. Give one or two.", files.size());
    requireAtMostOneEach("--rate", rates);
    requireAtMostOneEach("--spike-times", spikeUnits);
    Recording first = Recording.open(files.get(0), optionsFor(0));
    try {
      return files.size() == 1 ? first : first.and(Recording.open(files.get(1), optionsFor(1)));
    } catch (RuntimeException e) {
      first.close();
      throw e;
    }
  }

  private void requireAtMostOneEach(String option, List<?> values) {
    Checks.require(
        values.size() <= files.size(),
        "%s has %d values for %d file(s). Give one, or one for each file; decimals take a point.",
        option,
        values.size(),
        files.size());
  }

  private ReadOptions optionsFor(int file) {
    ReadOptions options = ReadOptions.standard();
    if (!rates.isEmpty()) {
      options = options.withRate(rates.get(Math.min(file, rates.size() - 1)));
    }
    int spikeEntry = file - (files.size() - spikeUnits.size());
    if (spikeEntry >= 0 && !spikeUnits.get(spikeEntry).equals(NOT_THIS_FILE)) {
      options = options.withSpikeTimes(spikeUnits.get(spikeEntry));
    }
    if (timeUnit != null) {
      options = options.withTimeUnit(timeUnit);
    }
    return decimalMark == null ? options : options.withDecimalMark(decimalMark);
  }
}
