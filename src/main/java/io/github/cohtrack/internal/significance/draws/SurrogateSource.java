package io.github.cohtrack.internal.significance.draws;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Checks;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Draws Fourier or amplitude-adjusted (AAFT) surrogates of one signal. Immutable and thread-safe.
 */
public final class SurrogateSource {
  private final Signal original;

  /** The indices of the samples that are not missing. */
  private final int[] present;

  private final FftPlan plan;

  /** The Fourier amplitudes of the bins up to Nyquist, divided by the length. */
  private final double[] amplitudes;

  /** The values in ascending order for AAFT; empty for Fourier surrogates. */
  private final double[] sorted;

  private final double mean;

  public SurrogateSource(Signal signal, boolean adjusted, Engine engine) {
    Checks.varies(signal, "the signal");
    original = signal;
    double[] samples = signal.samples();
    present = IntStream.range(0, samples.length).filter(n -> Double.isFinite(samples[n])).toArray();
    double[] values = Arrays.stream(present).mapToDouble(n -> samples[n]).toArray();
    sorted = adjusted ? Arrays.stream(values).sorted().toArray() : new double[0];
    double[] source = adjusted ? normalScores(values, sorted) : values;
    mean = Arrays.stream(source).sum() / source.length;
    plan = engine.fft().plan(source.length, 1);
    double[] spectrum = new double[2 * source.length];
    for (int n = 0; n < source.length; n++) {
      spectrum[2 * n] = source[n] - mean;
    }
    plan.forward(spectrum, 0, new double[plan.scratchLength()]);
    amplitudes = new double[source.length / 2 + 1];
    Arrays.setAll(
        amplitudes, k -> Math.hypot(spectrum[2 * k], spectrum[2 * k + 1]) / source.length);
  }

  /** The surrogate that belongs to this seed, with the signal's rate, start and name. */
  public Signal draw(long seed) {
    Maker maker = maker();
    maker.drawTwo(seed);
    return Signal.of(maker.samples(0), original.rate())
        .withStart(original.start())
        .withName(original.name());
  }

  Maker maker() {
    return new Maker();
  }

  /** Tied values share the score of their middle rank, so that no order is made up among them. */
  private static double[] normalScores(double[] values, double[] sorted) {
    NormalDistribution normal = NormalDistribution.of(0, 1);
    double[] scores = new double[sorted.length];
    int from = 0;
    while (from < sorted.length) {
      int to = from + 1;
      while (to < sorted.length && sorted[to] == sorted[from]) {
        to++;
      }
      double share = ((double) from + to) / (2.0 * sorted.length);
      Arrays.fill(scores, from, to, normal.inverseCumulativeProbability(share));
      from = to;
    }
    return Arrays.stream(values).map(value -> scores[Arrays.binarySearch(sorted, value)]).toArray();
  }

  /** Makes surrogates on one thread, two at a time: the two parts of one complex transform. */
  final class Maker {
    private final int length = present.length;
    private final double[] pair = new double[2 * length];
    private final double[] scratch = new double[plan.scratchLength()];
    private final double[] values = new double[length];
    private final double[] samples =
        length == original.length() ? values : new double[original.length()];
    private final RankOrder ranks = new RankOrder(sorted.length);
    private final double[] first = new double[2];
    private final double[] second = new double[2];

    void drawTwo(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      pair[0] = 0;
      pair[1] = 0;
      for (int k = 1; 2 * k < length; k++) {
        randomPhase(amplitudes[k], random, first);
        randomPhase(amplitudes[k], random, second);
        pair[2 * k] = first[0] - second[1];
        pair[2 * k + 1] = first[1] + second[0];
        pair[2 * (length - k)] = first[0] + second[1];
        pair[2 * (length - k) + 1] = second[0] - first[1];
      }
      if (length % 2 == 0) {
        pair[length] = Math.copySign(amplitudes[length / 2], (double) random.nextInt());
        pair[length + 1] = Math.copySign(amplitudes[length / 2], (double) random.nextInt());
      }
      plan.inverse(pair, 0, scratch);
    }

    /** Surrogate 0 or 1 of the last two, in an array that the next call overwrites. */
    double[] samples(int which) {
      double bound = 0;
      for (int n = 0; n < length; n++) {
        values[n] = pair[2 * n + which] + mean;
        if (Math.abs(values[n]) > bound) {
          bound = Math.abs(values[n]);
        }
      }
      if (sorted.length > 0) {
        ranks.replace(values, bound, sorted);
      }
      if (length == samples.length) {
        return values;
      }
      Arrays.fill(samples, Double.NaN);
      for (int n = 0; n < length; n++) {
        samples[present[n]] = values[n];
      }
      return samples;
    }
  }

  /**
   * Writes a complex number of this amplitude and a random phase. It squares a random point in the
   * unit disc, which gives a uniform angle with no sine or root.
   */
  private static void randomPhase(double amplitude, SplittableRandom random, double[] out) {
    double u;
    double v;
    double square;
    do {
      long bits = random.nextLong();
      u = ((int) bits + 0.5) * 0x1p-31;
      v = ((int) (bits >> Integer.SIZE) + 0.5) * 0x1p-31;
      square = u * u + v * v;
    } while (square > 1);
    double scale = amplitude / square;
    out[0] = (u * u - v * v) * scale;
    out[1] = 2 * u * v * scale;
  }
}
