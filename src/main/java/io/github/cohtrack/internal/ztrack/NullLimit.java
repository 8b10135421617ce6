package io.github.cohtrack.internal.ztrack;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.chance.UpperTail;
import io.github.cohtrack.internal.segment.SegmentSource;
import io.github.cohtrack.internal.segment.Segments;
import java.util.SplittableRandom;

/** The 95% point of the tracked coherence of unrelated white noises. */
final class NullLimit {
  private static final long SEED = 2018;

  /** This many simulated cells leave a standard error near 0.005. */
  private static final int CELLS = 300_000;

  /** Beyond this many segments, the ends of a record no longer matter. */
  private static final int SETTLED = 2000;

  /** A segment of noise comes back after this many others at the soonest. */
  private static final int LEAST_POOL = 64;

  final double value;
  private final Segments simulated;

  NullLimit(ZModel model, Segments record) {
    simulated = record;
    value = simulate(model, record);
  }

  /**
   * Whether the same model has the same limit on that record. The rate places the residual band.
   */
  boolean holdsFor(Segments record) {
    return Math.min(record.count(), SETTLED) == Math.min(simulated.count(), SETTLED)
        && record.innerBins() == simulated.innerBins()
        && record.rate() == simulated.rate();
  }

  /**
   * Simulates records as long as this one, since the estimate is noisier near the ends. It
   * transforms only a small pool of segments for each channel, and never pairs the same two twice.
   * The coherences of two such pairs are unrelated even if they share one segment.
   */
  private static double simulate(ZModel model, Segments record) {
    int count = Math.min(record.count(), SETTLED);
    int bins = record.innerBins();
    int records = (CELLS - 1) / bins / count + 1;
    int pairs = records * count;
    int size = Math.min(pairs, Math.max(LEAST_POOL, (int) Math.ceil(Math.sqrt(pairs))));
    Segments pool = record.withCount(size);
    SplittableRandom random = new SplittableRandom(SEED);
    SegmentSource x =
        new SegmentSource(noise(size * pool.length(), random), model.settings().first);
    SegmentSource y =
        new SegmentSource(noise(size * pool.length(), random), model.settings().second);
    ZPair pair = ZPair.of(model, pool, x, y, Engine.standard().withThreads(1));
    ZFilter filter = new ZFilter(model, record.withCount(count));
    UpperTail tail = new UpperTail((long) pairs * bins);
    int[] firsts = new int[count];
    int[] seconds = new int[count];
    for (int done = 0; done < pairs; done += count) {
      for (int l = 0; l < count; l++) {
        firsts[l] = (done + l) % size;
        seconds[l] = (firsts[l] + (done + l) / size) % size;
      }
      tail.addAll(pair.trackedZ(firsts, seconds, filter), 0, count * bins, 1);
    }
    double[] limit = {tail.level()};
    model.toCoherence(limit, 0, 1);
    return limit[0];
  }

  private static double[] noise(int length, SplittableRandom random) {
    double[] samples = new double[length];
    for (int n = 0; n < length; n++) {
      samples[n] = random.nextGaussian();
    }
    return samples;
  }
}
