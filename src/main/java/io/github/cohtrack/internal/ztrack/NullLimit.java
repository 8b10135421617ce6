package io.github.cohtrack.internal.ztrack;

import io.github.cohtrack.Engine;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.segment.SegmentSource;
import io.github.cohtrack.internal.segment.Segments;
import java.util.SplittableRandom;

/** The 95% point of the tracked coherence of unrelated white noises. */
public final class NullLimit {
  private static final long SEED = 2018;
  private static final double LEVEL = 0.95;

  /** This many simulated cells leave a standard error near 0.005. */
  private static final int CELLS = 300_000;

  /** Beyond this many segments, the ends of a record no longer matter. */
  private static final int SETTLED = 2000;

  /** The histogram of coherence has this many classes. */
  private static final int CLASSES = 1 << 14;

  private NullLimit() {}

  /** Simulates records as long as this one, since the estimate is noisier near the ends. */
  public static double of(ZModel model, Segments record) {
    int count = Math.min(record.count(), SETTLED);
    Segments segments = record.withCount(count);
    // This runs once, and is over before the JIT would have made vector code fast.
    ZModel plain = model.onScalarTwins();
    Engine engine = Engine.standard().withThreads(1).withFft(FftBackend.named("jtransforms"));
    SplittableRandom random = new SplittableRandom(SEED);
    double[] x = new double[count * segments.length()];
    double[] y = new double[x.length];
    SegmentSource first = new SegmentSource(x, model.settings().first);
    SegmentSource second = new SegmentSource(y, model.settings().second);
    int[] histogram = new int[CLASSES + 1];
    long cells = 0;
    while (cells < CELLS) {
      for (int n = 0; n < x.length; n++) {
        x[n] = random.nextGaussian();
        y[n] = random.nextGaussian();
      }
      for (double coherence : ZRun.of(plain, segments, first, second, engine).coherence()) {
        histogram[(int) (coherence * CLASSES)]++;
        cells++;
      }
    }
    int limit = 0;
    for (long below = 0; below < LEVEL * cells; limit++) {
      below += histogram[limit];
    }
    return Math.min(1, (double) limit / CLASSES);
  }
}
