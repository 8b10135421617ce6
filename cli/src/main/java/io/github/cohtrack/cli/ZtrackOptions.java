package io.github.cohtrack.cli;

import io.github.cohtrack.coherence.ZTracker;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The z-tracker's settings, for every command that runs it. */
final class ZtrackOptions {
  @Option(
      names = "--segment",
      paramLabel = "N",
      description = "Samples in a segment, 16 or more (default: ${DEFAULT-VALUE}).")
  int segment = 128;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "From 0 to below 1; higher smooths more (default: ${DEFAULT-VALUE}).")
  double alpha = 0.9;

  @Option(
      names = "--tapers",
      paramLabel = "K",
      description = "Slepian tapers, 2 or more (default: ${DEFAULT-VALUE}).")
  int tapers = 2;

  @Option(names = "--causal", description = "Use no later data for any estimate.")
  boolean causal;

  @Option(
      names = "--rectify",
      arity = "0..1",
      fallbackValue = "both",
      preprocessor = Sides.BareMeansBoth.class,
      paramLabel = "WHICH",
      description = "Take absolute values, as for EMG: first, second or (if left out) both.")
  Sides rectify = Sides.NONE;

  @Option(
      names = "--detrend",
      arity = "0..1",
      fallbackValue = "both",
      preprocessor = Sides.BareMeansBoth.class,
      paramLabel = "WHICH",
      description = "Remove a line from each segment: first, second or (if left out) both.")
  Sides detrend = Sides.NONE;

  @Option(
      names = "--limits",
      paramLabel = "KIND",
      description = "95%% limits: mapped (default), or paper for the narrower published ones.")
  ZTracker.Limits limits = ZTracker.Limits.MAPPED;

  @Option(
      names = "--residual-band",
      paramLabel = "LO,HI",
      description = "Adapt to changes in this band only, in Hz (default: all frequencies).")
  @Nullable Range residualBand;

  @Mixin final WhitenOption whiten = new WhitenOption();

  @Option(
      names = "--calibrate",
      paramLabel = "S",
      description = "Learn the whitening from the first S seconds, as a causal run or stream must.")
  @Nullable Double calibration;

  ZTracker tracker() {
    ZTracker tracker =
        ZTracker.withSegmentLength(segment)
            .withAlpha(alpha)
            .withTapers(tapers)
            .withCausal(causal)
            .withRectify(rectify.first(), rectify.second())
            .withDetrend(detrend.first(), detrend.second())
            .withLimits(limits)
            .withWhitening(whiten.mode);
    tracker = calibration == null ? tracker : tracker.withCalibration(calibration);
    return residualBand == null
        ? tracker
        : tracker.withResidualBand(residualBand.low(), residualBand.high());
  }
}
