package io.github.cohtrack.internal.significance.draws;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.filter.Gaps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Draws Fourier or amplitude-adjusted (AAFT) surrogates of one signal. Immutable and thread-safe.
 */
public final class SurrogateSource {
  private final double rate;
  private final double start;
  private final String name;
  private final BitSet missing = new BitSet();

  /** How many samples are not missing. */
  private final int length;

  private final FftPlan plan;

  /** The Fourier amplitudes of the bins up to Nyquist, divided by the length. */
  private final double[] amplitudes;

  /** The values in ascending order for AAFT; empty for Fourier surrogates. */
  private final double[] sorted;

  private final double mean;

  public SurrogateSource(Signal signal, boolean adjusted, Engine engine) {
    Checks.varies(signal, "the signal");
    rate = signal.rate();
    start = signal.start();
    name = signal.name();
    Gaps.forEach(signal.samples(), missing::set);
    length = signal.length() - missing.cardinality();
    double[] values = closedUp(signal.samples());
    sorted = adjusted ? values.clone() : new double[0];
    if (adjusted) {
      Arrays.sort(sorted);
      toNormalScores(values, sorted);
    }
    mean = Arrays.stream(values).sum() / length;
    plan = engine.fft().plan(length, 1);
    double[] spectrum = new double[2 * length];
    for (int n = 0; n < length; n++) {
      spectrum[2 * n] = values[n] - mean;
    }
    plan.forward(spectrum, 0, new double[plan.scratchLength()]);
    amplitudes = new double[length / 2 + 1];
    Arrays.setAll(amplitudes, k -> Math.hypot(spectrum[2 * k], spectrum[2 * k + 1]) / length);
  }

  /** The surrogate that belongs to this seed, with the signal's rate, start and name. */
  public Signal draw(long seed) {
    return Signal.of(draw(seed, 1)[0], rate).withStart(start).withName(name);
  }

  /**
   * One or two surrogates, which are the two parts of one complex transform. Each stage lets go of
   * the memory of the stage before, so that no more than {@link #doublesToDraw} are held at once.
   */
  double[][] draw(long seed, int count) {
    double[][] surrogates = parts(randomised(seed), count);
    if (sorted.length > 0) {
      adjust(surrogates);
    }
    for (int i = 0; i < count && !missing.isEmpty(); i++) {
      surrogates[i] = spreadOut(surrogates[i]);
    }
    return surrogates;
  }

  long doublesToDraw() {
    return Math.max(2L * length + plan.scratchLength(), 4L * (length + missing.cardinality()));
  }

  private double[] closedUp(double[] samples) {
    double[] values = new double[length];
    for (int i = 0, n = 0; i < length; i++, n++) {
      n = missing.nextClearBit(n);
      values[i] = samples[n];
    }
    return values;
  }

  private double[] spreadOut(double[] values) {
    double[] samples = new double[length + missing.cardinality()];
    for (int i = 0, n = 0; n < samples.length; n++) {
      samples[n] = missing.get(n) ? Double.NaN : values[i++];
    }
    return samples;
  }

  /** Tied values share the score of their middle rank, so that no order is made up among them. */
  private static void toNormalScores(double[] values, double[] sorted) {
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
    Arrays.setAll(values, n -> scores[Arrays.binarySearch(sorted, values[n])]);
  }

  private double[] randomised(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] pair = new double[2 * length];
    double[] first = new double[2];
    double[] second = new double[2];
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
    plan.inverse(pair, 0, new double[plan.scratchLength()]);
    return pair;
  }

  private double[][] parts(double[] pair, int count) {
    double[][] parts = new double[count][length];
    for (int part = 0; part < count; part++) {
      for (int n = 0; n < length; n++) {
        parts[part][n] = pair[2 * n + part] + mean;
      }
    }
    return parts;
  }

  private void adjust(double[][] surrogates) {
    RankOrder ranks = new RankOrder(length);
    for (double[] values : surrogates) {
      double bound = 0;
      for (double value : values) {
        if (Math.abs(value) > bound) {
          bound = Math.abs(value);
        }
      }
      ranks.replace(values, bound, sorted);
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
