package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.plot.internal.LinePanel;
import java.util.Arrays;
import java.util.Optional;

/** The figure of {@code wavelet}. */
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
