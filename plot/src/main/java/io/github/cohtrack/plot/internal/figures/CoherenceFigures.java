package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.summary.AboveChance;
import io.github.cohtrack.internal.summary.Cone;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.internal.summary.ShownBand;
import io.github.cohtrack.plot.internal.Colours;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.HeatMap;
import io.github.cohtrack.plot.internal.LinePanel;
import java.util.Arrays;

/** The figures of the methods that give a map of coherence with a chance level. */
public final class CoherenceFigures {
  private static final double PERCENT_BY_CHANCE = 5;

  /** Below this coherence the phase is left out, since it is then mostly noise. */
  private static final double PHASE_SHOWN_FROM = 0.1;

  /**
   * The cone's mask has this many times. That is finer than any picture, and takes far less memory
   * than a full map.
   */
  private static final int CONE_COLUMNS = 4000;

  private CoherenceFigures() {}

  static Figure ztrack(Request request) {
    ResultView result = request.result();
    TimeFrequencyMap coherence = result.map("coherence");
    return Figure.stacked(
        request.title("Coherence"),
        heatMap(coherence),
        traceWithLimits(result, coherence, request.bandOf(coherence)),
        timeAboveChance(result, coherence));
  }

  static Figure autotrack(Request request) {
    ResultView result = request.result();
    TimeFrequencyMap coherence = result.map("coherence");
    return Figure.stacked(
        request.title("Coherence"),
        heatMap(coherence),
        HeatMap.of(phaseWhereCoupled(result), "Phase (rad)")
            .withColours(Colours.CYCLIC)
            .withTitle(
                "Lead of the first channel, where coherence exceeds chance and "
                    + PHASE_SHOWN_FROM),
        HeatMap.of(result.map("time_smoothing"), "Smoothing (s)").withLogColours(),
        trace(result, coherence, request.bandOf(coherence)));
  }

  static Figure multiwavelet(Request request) {
    ResultView result = request.result();
    TimeFrequencyMap coherence = result.map("coherence");
    TimeFrequencyMap inner = new Cone(result).removedFrom(coherence);
    return Figure.stacked(
        request.title("Multiwavelet coherence"),
        heatMap(coherence).withLogFrequency().withShade("Cone of influence", coneMask(result)),
        traceWithLimits(result, inner, request.bandOf(inner)),
        timeAboveChance(result, inner).withLogX());
  }

  public static HeatMap heatMap(TimeFrequencyMap coherence) {
    return HeatMap.of(coherence, "Coherence").withRange(0, 1);
  }

  /** A band's mean over time, with its limits and its chance level. */
  public static LinePanel traceWithLimits(
      ResultView result, TimeFrequencyMap coherence, ShownBand band) {
    return trace(result, coherence, band)
        .withBand(
            "95% limits of its cells",
            result.times(), band.trace(result.map("lower")), band.trace(result.map("upper")));
  }

  /** A map that is 1 where an end of the record affects the estimate, and 0 elsewhere. */
  public static TimeFrequencyMap coneMask(ResultView result) {
    Cone cone = new Cone(result);
    int rows = result.frequencies().length;
    double[] times = new double[CONE_COLUMNS];
    Arrays.setAll(times, t -> cone.start() + (cone.end() - cone.start()) * t / (CONE_COLUMNS - 1));
    double[] mask = new double[CONE_COLUMNS * rows];
    Arrays.setAll(mask, cell -> cone.holds(times[cell / rows], cell % rows) ? 1 : 0);
    return TimeFrequencyMap.of(times, result.frequencies(), mask);
  }

  private static LinePanel trace(ResultView result, TimeFrequencyMap coherence, ShownBand band) {
    LinePanel panel =
        LinePanel.of(HeatMap.TIME, "Coherence")
            .withYRange(0, 1)
            .withLine(band.label(), result.times(), band.trace(coherence));
    double level =
        band.mean(
            TimeFrequencyMap.of(new double[1], result.frequencies(), result.values("chance")));
    return Double.isNaN(level) ? panel : panel.withReference("Chance level of its cells", level);
  }

  private static LinePanel timeAboveChance(ResultView result, TimeFrequencyMap coherence) {
    return LinePanel.of(HeatMap.FREQUENCY, "Time above chance (%)")
        .withYRange(0, 105)
        .withLine(
            "Observed",
            result.frequencies(),
            AboveChance.of(coherence, result.values("chance")).percent().values())
        .withReference("Unrelated signals", PERCENT_BY_CHANCE);
  }

  private static TimeFrequencyMap phaseWhereCoupled(ResultView result) {
    double[] phase = result.values("phase");
    double[] coherence = result.values("coherence");
    double[] chance = result.values("chance");
    double[] shown = new double[phase.length];
    Arrays.setAll(
        shown,
        i ->
            coherence[i] > PHASE_SHOWN_FROM && !(coherence[i] <= chance[i % chance.length])
                ? phase[i]
                : Double.NaN);
    return TimeFrequencyMap.of(result.times(), result.frequencies(), shown);
  }
}
