package io.github.cohtrack.jmh.startup;

import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.wavelet.Wavelet;
import io.github.cohtrack.wavelet.WaveletTransform;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * The program that a fresh JVM runs: {@code METHOD CALLS FILE}. For each call it prints the
 * microseconds from the first use of the library to that call's result. Its last line is the mean
 * of the result's cells, to be checked.
 *
 * <p>Before the clock starts it uses no class of the library, no lambda and no joined string, since
 * each would do part of the library's loading for it. It uses only public classes, so it also runs
 * on another commit's library.
 */
final class FreshCalls {
  private static final double RATE = 1000;

  private FreshCalls() {}

  public static void main(String[] args) throws IOException {
    long[] nanos = new long[Integer.parseInt(args[1])];
    byte[] bytes;
    try (InputStream file = new FileInputStream(args[2])) {
      bytes = file.readAllBytes();
    }
    double[] x = new double[bytes.length / Double.BYTES / 2];
    double[] y = new double[x.length];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(x).get(y);

    double[] cells = {};
    long start = System.nanoTime();
    for (int call = 0; call < nanos.length; call++) {
      cells = call(args[0], Signal.of(x, RATE), Signal.of(y, RATE));
      nanos[call] = System.nanoTime() - start;
    }

    StringBuilder lines = new StringBuilder();
    for (long elapsed : nanos) {
      lines.append(elapsed / 1e3).append('\n');
    }
    System.out.println(lines.append(meanMagnitude(cells)));
  }

  /** The work of the warm benchmarks, but on the default engine. */
  @SuppressWarnings("deprecation") // Older commits have only these factories.
  private static double[] call(String method, Signal x, Signal y) {
    return switch (method) {
      case "ztrack" -> ZTracker.withSegmentLength(128).track(x, y).coherence().values();
      case "autotrack" -> AutoTracker.withSegmentLength(128).track(x, y).coherence().values();
      case "multiwavelet" ->
          Multiwavelet.standard()
              .withLowestFrequency(8)
              .withHighestFrequency(256)
              .estimate(x, y)
              .coherence()
              .values();
      case "transform" ->
          WaveletTransform.withWavelet(Wavelet.morlet())
              .withLowestFrequency(8)
              .withHighestFrequency(256)
              .transform(x)
              .real()
              .values();
      case "wavelet" ->
          WaveletCoherence.standard()
              .withLowestFrequency(8)
              .withHighestFrequency(16)
              .test(x, y)
              .coherence()
              .values();
      default -> throw new IllegalArgumentException(method);
    };
  }

  private static double meanMagnitude(double[] cells) {
    double sum = 0;
    int defined = 0;
    for (double cell : cells) {
      if (!Double.isNaN(cell)) {
        sum += Math.abs(cell);
        defined++;
      }
    }
    return sum / defined;
  }
}
