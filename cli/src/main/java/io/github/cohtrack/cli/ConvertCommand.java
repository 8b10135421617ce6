package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.io.internal.plot.Figure;
import picocli.CommandLine.Command;

@Command(name = "convert", description = "Write a recording's signals as .npz, .mat or .csv.")
final class ConvertCommand extends AnalysisCommand<SignalTable> {
  @Override
  SignalTable analyse(Input input, Engine engine) {
    return SignalTable.of(name(), input.signals(1, Integer.MAX_VALUE)).withUnits(input.units());
  }

  @Override
  Figure figure(SignalTable table, String title) {
    return SignalPlot.of(table, title);
  }
}
