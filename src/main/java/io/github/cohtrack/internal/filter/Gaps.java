package io.github.cohtrack.internal.filter;

/**
 * Finds and bridges missing samples, and mirrors a record's ends, so that a filter can run across
 * them.
 */
public final class Gaps {
  private Gaps() {}

  /** Visits each run of samples that are NaN or infinite. */
  public static void forEach(double[] samples, RunVisitor visitor) {
    for (int from = nextMissing(samples, 0); from < samples.length; ) {
      int to = from + 1;
      while (to < samples.length && !Double.isFinite(samples[to])) {
        to++;
      }
      visitor.visit(from, to);
      from = nextMissing(samples, to);
    }
  }

  private static int nextMissing(double[] samples, int from) {
    for (int n = from; n < samples.length; n++) {
      if (!Double.isFinite(samples[n])) {
        return n;
      }
    }
    return samples.length;
  }

  /** The samples with each gap bridged by a line: the same array if there is none. */
  public static double[] bridged(double[] samples) {
    int length = samples.length;
    if (nextMissing(samples, 0) == length) {
      return samples;
    }
    double[] whole = samples.clone();
    forEach(
        samples,
        (from, to) -> {
          double after = to < length ? samples[to] : from > 0 ? samples[from - 1] : 0;
          double before = from > 0 ? samples[from - 1] : after;
          bridge(whole, from, to, before, after);
        });
    return whole;
  }

  /** Fills a gap with the line from the value {@code before} it to the value {@code after} it. */
  public static void bridge(double[] samples, int from, int to, double before, double after) {
    for (int n = from; n < to; n++) {
      samples[n] = before + (after - before) * (n - from + 1) / (to - from + 1);
    }
  }

  /** Copies {@code count} samples from {@code first} on, with a mirror at each end sample. */
  public static void copyMirrored(double[] samples, long first, double[] out, int count) {
    int last = samples.length - 1;
    long period = Math.max(1, 2L * last);
    for (int done = 0; done < count; ) {
      long phase = Math.floorMod(first + done, period);
      int run;
      if (phase <= last) {
        run = (int) Math.min(count - done, last + 1 - phase);
        System.arraycopy(samples, (int) phase, out, done, run);
      } else {
        int source = (int) (period - phase);
        run = Math.min(count - done, source);
        for (int i = 0; i < run; i++) {
          out[done + i] = samples[source - i];
        }
      }
      done += run;
    }
  }
}
