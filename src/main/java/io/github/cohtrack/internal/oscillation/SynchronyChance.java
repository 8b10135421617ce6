package io.github.cohtrack.internal.oscillation;

import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.chance.Shifts;
import io.github.cohtrack.internal.chance.UpperTail;
import io.github.cohtrack.internal.simd.ComplexRow;
import java.util.Arrays;

/**
 * The index of two rhythms when one is shifted circularly against the other.
 *
 * @param level what 5% of the shifted windows exceed
 * @param meanPValue the rank of the mean index among those of the shifts
 */
public record SynchronyChance(double level, double meanPValue) {
  private static final int SHIFTS = 200;

  /** With fewer shifts, no p-value could reach 0.05. */
  private static final int LEAST_SHIFTS = 20;

  /** A record with fewer windows than this, end to end, is read with windows that overlap. */
  private static final int ENOUGH_WINDOWS = 32;

  /** A shift whose index equals the observed one but for rounding counts against it. */
  private static final double TIE = 1e-9;

  /** Shifts the unit phasors exp(i·a·φslow) and exp(i·b·φfast) against each other. */
  public static SynchronyChance of(ComplexRow slow, ComplexRow fast, int window) {
    int length = slow.re().length;
    int hop = length / window >= ENOUGH_WINDOWS ? window : Math.max(1, window / 4);
    double[] indices = new double[(length - window) / hop + 1];
    int count = Math.min(SHIFTS, length);
    UpperTail tail = new UpperTail((long) count * indices.length);
    measure(slow, fast, 0, window, hop, indices);
    double observed = Statistics.mean(indices);
    int ranked = 1;
    int atLeast = 1;
    for (int k = 1; k < count; k++) {
      Parallel.checkInterrupted();
      int shift = (int) ((long) k * length / count);
      measure(slow, fast, shift, window, hop, indices);
      double mean = Statistics.mean(indices);
      ranked += Double.isNaN(mean) ? 0 : 1;
      atLeast += mean >= observed * (1 - TIE) ? 1 : 0;
      // Near shifts are ranked, which keeps the test exact, but they still carry any coupling.
      if (Math.min(shift, length - shift) >= Math.min(window, length / Shifts.SHORTEST)) {
        Arrays.stream(indices).forEach(tail::add);
      }
    }
    boolean testable = ranked >= LEAST_SHIFTS && length >= 2 * window && !Double.isNaN(observed);
    return testable
        ? new SynchronyChance(tail.level(), (double) atLeast / ranked)
        : new SynchronyChance(Double.NaN, Double.NaN);
  }

  /**
   * Writes the index of every window at one shift. A window in which the shifted rhythm wraps round
   * is NaN, since the jump there would lower every shift's index.
   */
  private static void measure(
      ComplexRow slow, ComplexRow fast, int shift, int window, int hop, double[] indices) {
    double[] xRe = slow.re();
    double[] xIm = slow.im();
    double[] yRe = fast.re();
    double[] yIm = fast.im();
    for (int w = 0; w < indices.length; w++) {
      int x = w * hop;
      int y = (int) (((long) x + shift) % xRe.length);
      if (y + window > xRe.length) {
        indices[w] = Double.NaN;
        continue;
      }
      double re = 0;
      double im = 0;
      for (int n = 0; n < window; n++) {
        re += xRe[x + n] * yRe[y + n] + xIm[x + n] * yIm[y + n];
        im += xIm[x + n] * yRe[y + n] - xRe[x + n] * yIm[y + n];
      }
      indices[w] = Math.min(1, Math.sqrt(re * re + im * im) / window);
    }
  }
}
