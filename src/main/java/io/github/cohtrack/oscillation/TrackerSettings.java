package io.github.cohtrack.oscillation;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Settings;
import io.github.cohtrack.internal.oscillation.kernel.OscillatorKernels.Tuning;

/** How the trackers adapt, whatever they are set to follow. */
record TrackerSettings(
    double beta, double delta, double gamma, boolean nearestZero, double mirroredSeconds) {
  static final TrackerSettings STANDARD = new TrackerSettings(0.975, 0.95, 0.95, false, 0);

  TrackerSettings {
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

  TrackerSettings withBeta(double value) {
    return new TrackerSettings(value, delta, gamma, nearestZero, mirroredSeconds);
  }

  TrackerSettings withDelta(double value) {
    return new TrackerSettings(beta, value, gamma, nearestZero, mirroredSeconds);
  }

  TrackerSettings withGamma(double value) {
    return new TrackerSettings(beta, delta, value, nearestZero, mirroredSeconds);
  }

  TrackerSettings withNearestZero(boolean value) {
    return new TrackerSettings(beta, delta, gamma, value, mirroredSeconds);
  }

  TrackerSettings withMirroredSeconds(double value) {
    return new TrackerSettings(beta, delta, gamma, nearestZero, value);
  }

  Tuning tuning(int lanes) {
    return new Tuning(lanes, beta, delta, gamma);
  }

  /** Adds the settings that matter even to a single component. */
  Settings addTo(Settings settings) {
    return settings.with("beta", beta).with("delta", delta).with("mirror", mirroredSeconds);
  }
}
