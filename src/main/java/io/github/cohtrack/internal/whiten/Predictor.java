package io.github.cohtrack.internal.whiten;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static io.github.cohtrack.internal.kernel.LatticeKernels.GROUP;

import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.kernel.Kernels;
import io.github.cohtrack.internal.kernel.LatticeKernels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A linear predictor of a signal from its own past, fitted by Burg's method. What it fails to
 * predict is white. Unlike a filter made from a periodogram, it follows a spectrum down to the
 * rounding errors, as a signal that was filtered in software needs.
 *
 * <p>It is kept as a lattice. For such a spectrum the plain taps would lose all their digits.
 */
final class Predictor {
  private static final LatticeKernels LATTICE = Kernels.of(LatticeKernels.class);

  /** The fit reads this many stretches at most, each this many times as long as the order. */
  private static final int MOST_STRETCHES = 32;

  private static final int STRETCH_ORDERS = 4;
  private static final int SAMPLES_PER_COEFFICIENT = 16;

  /** Shorter stretches would mostly fall between beats or bursts, which then pass for artefacts. */
  private static final int SHORTEST_STRETCH = 512;

  /** A stretch whose errors have this many times the usual energy starts to lose its weight. */
  private static final double OUTLIER = 8;

  /**
   * Samples are rounded as if they were this many times their usual size, to about 13 digits. The
   * filter would otherwise raise the FFT's own rounding errors, which come at the same times in
   * both signals, to the level of the signal.
   */
  private static final double COARSENING = 512;

  /** A stage is kept if it predicts this many times what fitting noise would. */
  private static final double STAGE_COST = 2.5;

  private final double[] reflections;
  private final double rounder;

  private final double level;

  /** The standard deviation of the errors, away from artefacts. */
  final double error;

  private Predictor(double[] reflections, double level, double rounder, double error) {
    this.reflections = reflections;
    this.rounder = rounder;
    this.level = level;
    this.error = error;
  }

  /** The predictor of up to this order that the runs can support, if any. */
  static Optional<Predictor> fit(double[] samples, List<Run> runs, int wanted) {
    int typical = Run.typicalLength(runs);
    int total = runs.stream().mapToInt(Run::length).sum();
    int supported = Math.min(total / SAMPLES_PER_COEFFICIENT, typical / 3);
    int order = Math.min(Math.min(wanted, Resolution.HIGHEST_ORDER), supported);
    if (order < 2) {
      return Optional.empty();
    }
    int length = Math.min(typical, Math.max(SHORTEST_STRETCH, STRETCH_ORDERS * order));
    Predictor fitted = burg(samples, starts(runs, length, length - order), length, order);
    return fitted.error > 0 ? Optional.of(fitted) : Optional.empty();
  }

  int order() {
    return reflections.length;
  }

  /** Whether it found the signal to be predictable at all. */
  boolean predicts() {
    return Arrays.stream(reflections).anyMatch(k -> k != 0);
  }

  /** Whether it predicts all but a hundredth of the signal. */
  boolean isSteep() {
    return rounder / COARSENING > 100 * error;
  }

  /** Turns samples, in place, into what the predictor works on: centred, and rounded. */
  void centre(double[] values, int from, int to) {
    centre(values, from, to, level, rounder);
  }

  private static void centre(double[] values, int from, int to, double level, double rounder) {
    for (int i = from; i < to; i++) {
      values[i] = (values[i] - level + rounder) - rounder;
    }
  }

  /** The taps of the error filter, from lag 0 on, by Levinson's recursion. */
  double[] errorTaps() {
    double[] taps = new double[order() + 1];
    taps[0] = 1;
    for (int stage = 0; stage < order(); stage++) {
      for (int low = 0, high = stage + 1; low <= high; low++, high--) {
        double early = taps[low];
        double late = taps[high];
        taps[low] = early + reflections[stage] * late;
        taps[high] = late + reflections[stage] * early;
      }
    }
    return taps;
  }

  /** The error filter's complex response at each frequency of an FFT of this even length. */
  double[] errorResponse(int points) {
    int count = points / 2 + 1;
    int room = (count + GROUP - 1) / GROUP * GROUP;
    double[] re = new double[room];
    double[] im = new double[room];
    // The cosine and sine of half of each frequency, by turning on from the one before.
    re[0] = 1;
    double cos = Math.cos(Math.PI / points);
    double sin = Math.sin(Math.PI / points);
    for (int k = 1; k < room; k++) {
      re[k] = k % GROUP == 0 ? Math.cos(Math.PI * k / points) : re[k - 1] * cos - im[k - 1] * sin;
      im[k] = k % GROUP == 0 ? Math.sin(Math.PI * k / points) : im[k - 1] * cos + re[k - 1] * sin;
    }
    LATTICE.respond(reflections, re, im);
    double[] response = new double[2 * points];
    for (int k = 0; k < count; k++) {
      int mirror = (points - k) % points;
      response[2 * mirror] = re[k];
      response[2 * mirror + 1] = -im[k];
      response[2 * k] = re[k];
      response[2 * k + 1] = im[k];
    }
    return response;
  }

  /**
   * Continues a centred run for {@code count} samples beyond one end. The values lie in the order
   * of time. The filter then meets no step or kink at that end.
   */
  double[] beyond(double[] samples, Run run, boolean forwards, int count) {
    int order = order();
    int first = forwards ? run.to() - order : run.from();
    double[] known = Arrays.copyOfRange(samples, first, first + order);
    centre(known, 0, order);
    double[] backward = new double[order + 1];
    for (int i = 0; i < order; i++) {
      double forward = known[forwards ? i : order - 1 - i];
      double carried = forward;
      for (int stage = 0; stage <= i; stage++) {
        double earlier = backward[stage];
        backward[stage] = carried;
        carried = earlier + reflections[stage] * forward;
        forward += reflections[stage] * earlier;
      }
    }
    double[] continued = new double[count];
    for (int i = 0; i < count; i++) {
      // The lattice runs in reverse, from an error of 0 down to the sample that would give it.
      double forward = 0;
      for (int stage = order - 1; stage >= 0; stage--) {
        forward -= reflections[stage] * backward[stage];
        backward[stage + 1] = backward[stage] + reflections[stage] * forward;
      }
      backward[0] = forward;
      continued[forwards ? i : count - 1 - i] = forward;
    }
    return continued;
  }

  /** The first samples of stretches that lie evenly over the runs. */
  private static int[] starts(List<Run> runs, int length, int hop) {
    int[] all =
        runs.stream()
            .filter(run -> run.length() >= length)
            .flatMapToInt(
                run ->
                    IntStream.rangeClosed(0, (run.length() - length + hop - 1) / hop)
                        .map(i -> Math.min(run.from() + i * hop, run.to() - length)))
            .toArray();
    int[] chosen = new int[Math.min(all.length, MOST_STRETCHES)];
    Arrays.setAll(chosen, i -> all[(int) ((2L * i + 1) * all.length / (2 * chosen.length))]);
    return chosen;
  }

  private static Predictor burg(double[] samples, int[] starts, int length, int order) {
    double[] means = new double[starts.length];
    Arrays.setAll(means, s -> meanOf(samples, starts[s], length));
    double level = Statistics.median(means);
    double[] sizes = new double[starts.length];
    Arrays.setAll(sizes, s -> distanceFrom(level, samples, starts[s], length));
    double rounder = COARSENING * Statistics.median(sizes);
    int groups = (starts.length + GROUP - 1) / GROUP;
    double[][] forward = new double[groups][PAD + length * GROUP];
    for (int s = 0; s < starts.length; s++) {
      double[] group = forward[s / GROUP];
      for (int n = 0; n < length; n++) {
        group[PAD + s % GROUP + n * GROUP] = samples[starts[s] + n];
      }
    }
    for (double[] group : forward) {
      centre(group, PAD, group.length, level, rounder);
    }
    double[][] backward = new double[groups][];
    Arrays.setAll(backward, group -> forward[group].clone());
    double[] reflections = new double[order];
    double[] sums = new double[2 * GROUP * groups];
    double[] energies = new double[starts.length];
    double reflection = 0;
    for (int stage = 0; ; stage++) {
      Parallel.checkInterrupted();
      for (int g = 0; g < groups; g++) {
        LATTICE.advance(
            forward[g],
            PAD + stage * GROUP,
            backward[g],
            length - stage,
            reflection,
            sums,
            2 * GROUP * g);
      }
      double products = 0;
      double squares = 0;
      double weights = 0;
      double usual = OUTLIER * usualEnergy(sums, energies);
      for (int s = 0; s < starts.length; s++) {
        // The weight falls as the square, so that an artefact counts for less the louder it is.
        double weight = energies[s] > usual ? usual / energies[s] * (usual / energies[s]) : 1;
        products += weight * sums[placeOf(s)];
        squares += weight * energies[s];
        weights += weight;
      }
      if (stage == order) {
        dropChanceStages(reflections, Math.min(samples.length, weights * (length - order)));
        return new Predictor(
            reflections, level, rounder, Math.sqrt(squares / weights / (2.0 * (length - order))));
      }
      reflection = squares > 0 ? -2 * products / squares : 0;
      reflections[stage] = reflection;
    }
  }

  /** Stages that only fit noise would smear an artefact over the filter's whole length. */
  private static void dropChanceStages(double[] reflections, double samples) {
    int kept = 0;
    double best = 0;
    double gain = 0;
    for (int stage = 0; stage < reflections.length; stage++) {
      gain += reflections[stage] * reflections[stage] - STAGE_COST / samples;
      if (gain > best) {
        best = gain;
        kept = stage + 1;
      }
    }
    Arrays.fill(reflections, kept, reflections.length, 0);
  }

  /** The upper quartile, so that events which fill only some of the stretches still count. */
  private static double usualEnergy(double[] sums, double[] energies) {
    Arrays.setAll(energies, s -> sums[placeOf(s) + GROUP]);
    double[] sorted = energies.clone();
    Arrays.sort(sorted);
    return sorted[3 * (sorted.length - 1) / 4];
  }

  private static int placeOf(int stretch) {
    return stretch / GROUP * 2 * GROUP + stretch % GROUP;
  }

  /** The mean distance from the level, at every fourth sample. */
  private static double distanceFrom(double level, double[] samples, int from, int count) {
    double sum = 0;
    for (int n = from; n < from + count; n += 4) {
      sum += Math.abs(samples[n] - level);
    }
    return 4 * sum / count;
  }

  private static double meanOf(double[] samples, int from, int count) {
    double sum = 0;
    for (int n = from; n < from + count; n++) {
      sum += samples[n];
    }
    return sum / count;
  }
}
