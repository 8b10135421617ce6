package io.github.cohtrack.jmh.hour;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Seeds;
import io.github.cohtrack.io.ResultFiles;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.RealisticScenario;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** One hour of two channels at 1000 Hz, with the traits of a real recording that cost time. */
final class SimulatedHour {
  static final String DESCRIPTION =
      "Each has 1/f noise and a rhythm at 8 Hz, so it gets whitened, and their coherence is 0.1."
          + " Both have three brief artefacts, and one has a gap of half a second.";

  private static final int SAMPLES = 3_600_000;
  private static final double RATE = 1000;

  private SimulatedHour() {}

  static void write(Path file) {
    double[] x = new double[SAMPLES];
    double[] y = new double[SAMPLES];
    for (int at = 0, seed = 1; at < SAMPLES; seed++) {
      CoupledPair minute = RealisticScenario.THETA.simulate(0.1, seed);
      int length = Math.min(minute.x().length(), SAMPLES - at);
      System.arraycopy(minute.x().samples(), 0, x, at, length);
      System.arraycopy(minute.y().samples(), 0, y, at, length);
      at += length;
    }
    Random random = Seeds.random(1);
    for (int start : new int[] {100_000, 2_000_000, 3_100_000}) {
      for (int n = start; n < start + 40; n++) {
        double artefact = 30 * random.nextGaussian();
        x[n] += artefact;
        y[n] += artefact;
      }
    }
    Arrays.fill(x, 250_000, 250_500, Double.NaN);
    List<Signal> signals =
        List.of(Signal.of(x, RATE).withName("x"), Signal.of(y, RATE).withName("y"));
    ResultFiles.write(SignalTable.of("simulate", signals), file);
  }
}
