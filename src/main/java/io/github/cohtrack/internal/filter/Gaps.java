package io.github.cohtrack.internal.filter;

import java.util.Arrays;

/** Lets a filter run across missing samples and past the ends of a record. */
public final class Gaps {
  private Gaps() {}

  /** Receives a run of samples; {@code to} is the first one after it. */
  public interface Visitor {
    void visit(int from, int to);
  }

  /** Visits each run of samples that are NaN or infinite. */
  public static void forEach(double[] samples, Visitor visitor) {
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

  /** Visits each run of at least {@code least} equal samples. */
  public static void forEachFlatRun(double[] samples, int least, Visitor visitor) {
    // Every such run holds a multiple of its least length, so only those need a look.
    for (long probe = least - 1L; probe < samples.length; probe += least) {
      int from = (int) probe;
      int to = from + 1;
      while (from > 0 && samples[from - 1] == samples[to - 1]) {
        from--;
      }
      while (to < samples.length && samples[to] == samples[from]) {
        to++;
      }
      if (to - from >= least) {
        visitor.visit(from, to);
        probe = to - 1L;
      }
    }
  }

  /** The samples with NaN for each flat run: the same array if there is none. */
  public static double[] withoutFlatRuns(double[] samples, int least) {
    double[][] cleaned = {samples};
    forEachFlatRun(
        samples,
        least,
        (from, to) -> {
          if (cleaned[0] == samples) {
            cleaned[0] = samples.clone();
          }
          Arrays.fill(cleaned[0], from, to, Double.NaN);
        });
    return cleaned[0];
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
          for (int n = from; n < to; n++) {
            whole[n] = before + (after - before) * (n - from + 1) / (to - from + 1);
          }
        });
    return whole;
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
