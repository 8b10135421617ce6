package io.github.cohtrack.cli;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import picocli.CommandLine.TypeConversionException;

/** The type of an option such as {@code --band 8,13}. */
record Range(double low, double high) {
  static Range parse(String text) {
    String[] ends = text.split(",", -1);
    if (ends.length != 2) {
      throw new TypeConversionException(
          "'" + text + "' is not two numbers with a comma between them, such as 8,13");
    }
    Range range = new Range(BaseCommand.number(ends[0]), BaseCommand.number(ends[1]));
    if (range.low > range.high) {
      throw new TypeConversionException("'" + text + "' must have the smaller number first");
    }
    return range;
  }

  /** For a label: "8 to 13 Hz". */
  String inHertz() {
    return low == high
        ? Summary.number(low) + " Hz"
        : Checks.format("%s to %s Hz", Summary.number(low), Summary.number(high));
  }

  /** A map's mean over this band, at each time. */
  double[] trace(TimeFrequencyMap map) {
    return map.bandMean(low, high);
  }

  /** A map's mean over this band and over the times where it is defined. */
  double mean(TimeFrequencyMap map) {
    return Summary.meanOfDefined(trace(map));
  }
}
