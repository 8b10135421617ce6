package io.github.cohtrack.tools.autotrack;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.autotrack.AutoRun;
import io.github.cohtrack.internal.autotrack.Tuning;
import io.github.cohtrack.internal.segment.Conditioning;
import io.github.cohtrack.internal.segment.SegmentSource;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.tools.autotrack.Simulation.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A set of simulations, which gives a tuning one score. */
final class Suite {
  /** Errors below this hardly count, or the unrelated pairs would decide everything. */
  private static final double NEGLIGIBLE_ERROR = 0.01;

  private static final Engine ONE_THREAD = Engine.standard().withThreads(1);

  private final List<KnownPair> pairs;

  Suite(List<KnownPair> pairs) {
    this.pairs = pairs;
  }

  /** Draws the kinds in turn, with consecutive seeds. */
  static Suite draw(int count, int mostSegments, long firstSeed) {
    Kind[] kinds = Kind.values();
    return new Suite(
        IntStream.range(0, count)
            .mapToObj(
                i -> new Simulation(kinds[i % kinds.length], mostSegments, firstSeed + i).pair())
            .toList());
  }

  /**
   * Returns the geometric mean of each simulation's RMS errors in coherence, over all cells and
   * over those of its band. The second keeps the search from erasing narrow bands.
   */
  double score(Tuning tuning) {
    // Summing in a fixed order keeps the search the same for any number of threads.
    double[] logs = pairs.parallelStream().mapToDouble(one -> logError(one, tuning)).toArray();
    return Math.exp(Arrays.stream(logs).sum() / logs.length);
  }

  private static double logError(KnownPair pair, Tuning tuning) {
    Segments segments = Segments.of(Signal.of(pair.x(), Simulation.RATE), Simulation.SEGMENT);
    SegmentSource x = new SegmentSource(pair.x(), Conditioning.NONE);
    SegmentSource y = new SegmentSource(pair.y(), Conditioning.NONE);
    double[] map =
        AutoRun.of(segments, x, y, /* corrected= */ false, tuning, ONE_THREAD).coherence();
    double[] hertz = segments.innerFrequencies();
    SquaredErrors everywhere = new SquaredErrors();
    SquaredErrors inBand = new SquaredErrors();
    for (int t = 0; t < segments.count(); t++) {
      double truth = pair.truth()[t];
      for (int f = 0; f < hertz.length; f++) {
        boolean covered = hertz[f] >= pair.low() && hertz[f] <= pair.high();
        double error = map[t * hertz.length + f] - (covered ? truth : 0);
        everywhere.add(error);
        if (covered) {
          inBand.add(error);
        }
      }
    }
    return (everywhere.logRms() + inBand.logRms()) / 2;
  }

  private static final class SquaredErrors {
    private double sum;
    private int count;

    /** Skips NaN, which marks a gap. */
    void add(double error) {
      if (!Double.isNaN(error)) {
        sum += error * error;
        count++;
      }
    }

    double logRms() {
      return Math.log(sum / count + NEGLIGIBLE_ERROR * NEGLIGIBLE_ERROR) / 2;
    }
  }
}
