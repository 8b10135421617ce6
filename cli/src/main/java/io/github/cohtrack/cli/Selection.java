package io.github.cohtrack.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Which channels and times to read. */
final class Selection {
  @Option(
      names = "--channels",
      order = 60,
      split = ",",
      paramLabel = "NAME",
      description = "Names, or numbers from 1. May be left out when the file has just enough.")
  List<String> channels = new ArrayList<>();

  @Option(names = "--from", order = 61, paramLabel = "S", description = "Start at this time.")
  double from = Double.NEGATIVE_INFINITY;

  @Option(names = "--to", order = 62, paramLabel = "S", description = "End before this time.")
  double to = Double.POSITIVE_INFINITY;
}
