package io.github.cohtrack.internal.oscillation;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Settings;
import io.github.cohtrack.internal.oscillation.kernel.OscillatorKernels.Tuning;

/** How the trackers adapt, whatever they are set to follow. */
public record TrackerSettings(
    double beta, double delta, double gamma, boolean nearestZero, double mirroredSeconds) {
  public static final double DEFAULT_BETA = 0.975;
  public static final double DEFAULT_DELTA = 0.95;
  public static final double DEFAULT_GAMMA = 0.95;
  public static final double DEFAULT_MIRRORED_SECONDS = 0;

  public static final TrackerSettings STANDARD =
      new TrackerSettings(
          DEFAULT_BETA, DEFAULT_DELTA, DEFAULT_GAMMA, false, DEFAULT_MIRRORED_SECONDS);

  public TrackerSettings {
    checkMemory("Beta", beta);
    checkMemory("Delta", delta);
    Checks.require(
        gamma > 0 && gamma <= 1, "Gamma is %s. Give a number above 0 and at most 1.", gamma);
    Checks.require(
        mirroredSeconds >= 0 && Double.isFinite(mirroredSeconds),
        "The mirrored start-up is %s s. Give a finite time, or 0 for none.",
        mirroredSeconds);
  }

  private static void checkMemory(String name, double value) {
    Checks.require(
        value > 0 && value < 1,
        "%s is %s. Give a number above 0 and below 1, such as 0.95.",
        name,
        value);
  }

  public TrackerSettings withBeta(double value) {
    return new TrackerSettings(value, delta, gamma, nearestZero, mirroredSeconds);
  }

  public TrackerSettings withDelta(double value) {
    return new TrackerSettings(beta, value, gamma, nearestZero, mirroredSeconds);
  }

  public TrackerSettings withGamma(double value) {
    return new TrackerSettings(beta, delta, value, nearestZero, mirroredSeconds);
  }

  public TrackerSettings withNearestZero(boolean value) {
    return new TrackerSettings(beta, delta, gamma, value, mirroredSeconds);
  }

  public TrackerSettings withMirroredSeconds(double value) {
    return new TrackerSettings(beta, delta, gamma, nearestZero, value);
  }

  Tuning tuning(int lanes) {
    return new Tuning(lanes, beta, delta, gamma);
  }

  /** Adds the settings that matter even to a single component. */
  public Settings addTo(Settings settings) {
    return settings.with("beta", beta).with("delta", delta).with("mirror", mirroredSeconds);
  }
}
