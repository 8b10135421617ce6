package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.plot.internal.LinePanel;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The figures of wavelet coherence and of a wavelet transform. */
final class WaveletFigure {
  private static final double FALSE_DISCOVERY_RATE = 0.05;
  private static final double LEVEL = 0.05;

  private WaveletFigure() {}

  static Figure of(Request request) {
    ResultView result = request.result();
    boolean phaseOnly = result.setting("phase_only").equals(Optional.of("true"));
    String title = request.title(phaseOnly ? "Wavelet phase coherence" : "Wavelet coherence");
    if (result.times().length == 1) {
      return Figure.stacked(title, byFrequency(result));
    }
    double[] byChance =
        Arrays.stream(result.values("coherence_p_value")).map(p -> p < LEVEL ? 0 : 1).toArray();
    HeatMap map =
        CoherenceFigures.heatMap(result.map("coherence"))
            .withLogFrequency()
            .withShade(
                "No more than chance (p ≥ 0.05)",
                TimeFrequencyMap.of(result.times(), result.frequencies(), byChance));
    return Figure.stacked(title, map, byFrequency(result));
  }

  static Figure transform(Request request) {
    ResultView result = request.result();
    double[] re = result.values("real");
    double[] im = result.values("imaginary");
    double[] times = result.times();
    double[] edge = result.values("edge");
    IntToDoubleFunction depthInCone =
        cell -> {
          double time = times[cell / edge.length];
          return edge[cell % edge.length]
              - Math.min(time - times[0], times[times.length - 1] - time);
        };
    return Figure.stacked(
        request.title("Wavelet transform"),
        HeatMap.of(mapOf(result, cell -> Math.hypot(re[cell], im[cell])), "Amplitude")
            .withLogFrequency()
            .withShade("Cone of influence", mapOf(result, depthInCone)));
  }

  private static TimeFrequencyMap mapOf(ResultView result, IntToDoubleFunction cell) {
    double[] cells = new double[result.times().length * result.frequencies().length];
    Arrays.setAll(cells, cell);
    return TimeFrequencyMap.of(result.times(), result.frequencies(), cells);
  }

  private static LinePanel byFrequency(ResultView result) {
    double[] hertz = result.frequencies();
    double[] mean = result.values("mean_coherence");
    double[] q = result.values("mean_coherence_q_value");
    double[] found = new double[hertz.length];
    Arrays.setAll(found, row -> q[row] <= FALSE_DISCOVERY_RATE ? mean[row] : Double.NaN);
    return LinePanel.of(HeatMap.FREQUENCY, "Mean coherence")
        .withLogX()
        .withYRange(0, 1)
        .withLine("Observed", hertz, mean)
        .withPoints("Significant at 5% FDR", hertz, found)
        .withReference("Chance level of the mean", hertz, result.values("mean_chance"));
  }
}
