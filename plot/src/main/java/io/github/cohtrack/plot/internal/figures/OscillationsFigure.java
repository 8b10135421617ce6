package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.plot.internal.LinePanel;
import io.github.cohtrack.spectrum.SpectralTracker;
import java.util.Arrays;
import java.util.Optional;

/** The figure of {@code oscillations}. */
final class OscillationsFigure {
  private OscillationsFigure() {}

  static Figure of(Request request) {
    ResultView result = request.result();
    double[] times = result.times();
    Optional<Signal> first = request.signals().stream().findFirst();
    Optional<HeatMap> overSpectrogram = first.map(signal -> spectrogram(signal, result));
    LinePanel frequencies = LinePanel.of(HeatMap.TIME, HeatMap.FREQUENCY);
    LinePanel amplitudes =
        LinePanel.of(HeatMap.TIME, "Amplitude" + first.map(OscillationsFigure::in).orElse(""));
    for (int k = 0; k < result.values("component").length; k++) {
      String name = "Component " + (k + 1);
      double[] track = result.column("tracked_frequency", k);
      overSpectrogram = overSpectrogram.map(map -> map.withLine(name, times, track));
      frequencies = frequencies.withLine(name, times, track);
      amplitudes = amplitudes.withLine(name, times, result.column("amplitude", k));
    }
    return Figure.stacked(
        request.title("Oscillations"),
        overSpectrogram.isPresent() ? overSpectrogram.get() : frequencies,
        amplitudes);
  }

  private static String in(Signal signal) {
    return signal.name().isEmpty() ? "" : " in " + signal.name();
  }

  private static HeatMap spectrogram(Signal signal, ResultView result) {
    double[] starts = result.numbers("start");
    Arrays.sort(starts);
    // The geometric mean of a period and the record's length gives both axes a similar number of
    // cells.
    double balanced = Math.sqrt(signal.length() * signal.rate() / starts[0] / 2);
    int segment = (int) Math.max(Segments.SHORTEST, balanced);
    TimeFrequencyMap power = SpectralTracker.ofSegmentLength(segment).track(signal).power();
    double[] band = result.numbers("band");
    double low = band.length == 0 ? 0 : band[0] / 2;
    double high = band.length == 0 ? 2.5 * starts[starts.length - 1] : 1.5 * band[1];
    return HeatMap.of(cropped(power, low, high), "Power density" + in(signal)).withLogColours();
  }

  /** Keeps only a band of a map, so that the colours span only what is shown. */
  private static TimeFrequencyMap cropped(TimeFrequencyMap map, double low, double high) {
    int first = map.nearestFrequency(low);
    int count = map.nearestFrequency(high) + 1 - first;
    double[] values = new double[map.timeCount() * count];
    Arrays.setAll(values, cell -> map.get(cell / count, first + cell % count));
    return TimeFrequencyMap.of(
        map.times(), Arrays.copyOfRange(map.frequencies(), first, first + count), values);
  }
}
