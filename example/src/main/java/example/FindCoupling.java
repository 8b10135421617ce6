package example;

import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Finds the stretch, from 20 to 40 s, in which two noisy channels share a source. */
public final class FindCoupling {
  private static final int RATE = 1000;

  private FindCoupling() {}

  public static void main(String[] args) {
    Random random = new Random(1);
    double[] x = new double[60 * RATE];
    double[] y = new double[x.length];
    for (int n = 0; n < x.length; n++) {
      double shared = n >= 20 * RATE && n < 40 * RATE ? 3 * random.nextGaussian() : 0;
      x[n] = shared + random.nextGaussian();
      y[n] = shared + random.nextGaussian();
    }

    TrackedCoherence result =
        ZTracker.ofSegmentLength(128).track(Signal.of(x, RATE), Signal.of(y, RATE));

    double[] times = result.coherence().times();
    double[] band = result.coherence().bandMean(10, 400);
    int[] coupled =
        IntStream.range(0, band.length).filter(t -> band[t] > result.nullLimit()).toArray();
    System.out.printf(
        Locale.ROOT,
        "Coupled from %.0f to %.0f s%n",
        times[coupled[0]],
        times[coupled[coupled.length - 1]]);
  }
}
