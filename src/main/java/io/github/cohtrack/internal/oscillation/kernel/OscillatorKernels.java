package io.github.cohtrack.internal.oscillation.kernel;

import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;

/**
 * The steps of an adaptive oscillation tracker for one sample, with a lane for each trial. Lane t
 * of row r is at {@code PAD + r * lanes + t}. A pole is exp(i·frequency). The vector twin needs a
 * multiple of {@link Kernels#LANES} lanes.
 */
public interface OscillatorKernels extends Kernels.UsesMasks {
  /** Input of less power counts as silence. The two limits keep |Q|² a normal number. */
  double QUIETEST = 1e-140;

  /** Input of more power counts as missing. */
  double LOUDEST = 1e140;

  /** This share of S is added to J, which keeps the weight S/J of a noiseless channel finite. */
  double LEAST_COST_SHARE = 1e-14;

  /** The lane count, and the constants of Van Zaen et al. (2010). */
  record Tuning(int lanes, double beta, double delta, double gamma) {
    /**
     * The radius of a zero that comes too near to a component's own pole. The earlier component of
     * the two drops its zero and keeps the oscillation. The later one keeps a weaker zero, which
     * pushes it away. If both were treated alike, they would merge for good.
     */
    public double fallbackRadius(int own, int other) {
      return own < other ? 0 : Math.min(beta, gamma);
    }

    /**
     * The cosine of the angle between two poles above which they are too near. That is when |1 -
     * γ·exp(i·angle)| is below 1 - β, or when they coincide.
     */
    public double closestCosine() {
      double width = 1 - beta;
      return Math.min(1 - 1e-12, (1 + gamma * gamma - width * width) / (2 * gamma));
    }
  }

  /**
   * Finds, for each lane, the pole that is nearest to {@code poles[own]}, and its fallback radius.
   */
  void nearest(Tuning tuning, ComplexRow[] poles, int own, ComplexRow nearest, double[] fallback);

  /**
   * Puts a zero at γ·{@code other}, with unit gain at {@code own}. Row 0 of the taps is the newest
   * sample; {@code rows} rows come out, from one more. A zero too near to {@code own} takes the
   * fallback radius, since it would otherwise amplify without bound.
   */
  void cancel(
      Tuning tuning,
      ComplexRow other,
      ComplexRow own,
      double[] fallback,
      ComplexRow taps,
      int rows);

  /**
   * Filters one row of the input, and updates Q. Missing input gives NaN, and the state rotates on.
   */
  void resonate(
      Tuning tuning,
      ComplexRow pole,
      Resonator state,
      ComplexRow input,
      int inputRow,
      ComplexRow out,
      int outRow);

  /** Moves the pole to the argument of Q, and also writes it to a row of the trail. */
  void steer(Tuning tuning, Resonator state, ComplexRow pole, ComplexRow trail, int row);

  /** Updates S and J, and writes one channel's Q·conj(pole) and weight S/J to a row. */
  void weighChannel(
      Tuning tuning,
      Resonator state,
      ComplexRow pole,
      ComplexRow offsets,
      double[] weights,
      int row);

  /** Turns the pole by the weighted mean of the channels' angles, one in each row. */
  void turn(Tuning tuning, double[] angles, double[] weights, int channels, ComplexRow pole);
}
