package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.internal.summary.ShownBand;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.plot.internal.LinePanel;

/** The figure of {@code spectrum}. */
final class SpectrumFigure {
  private SpectrumFigure() {}

  static Figure of(Request request) {
    ResultView result = request.result();
    TimeFrequencyMap power = result.map("power");
    ShownBand band = request.bandOf(power);
    double[] times = result.times();
    return Figure.stacked(
        request.title("Spectrum"),
        HeatMap.of(power, result.powerLabel()).withLogColours(),
        HeatMap.of(result.map("process_noise"), "Process noise"),
        LinePanel.of(HeatMap.TIME, result.powerLabel())
            .withLogY()
            .withLine(band.label(), times, band.trace(power))
            .withBand(
                "95% limits of its cells",
                times, band.trace(result.map("lower")), band.trace(result.map("upper"))));
  }
}
