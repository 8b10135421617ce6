package io.github.cohtrack.signal;

/** Lets a filter run across missing samples and past the ends of a record. */
final class Gaps {
  private Gaps() {}

  /** Receives a run of missing samples; {@code to} is the first one after it. */
  interface Visitor {
    void visit(int from, int to);
  }

  static void forEach(double[] samples, Visitor visitor) {
    int n = 0;
    while (n < samples.length) {
      int from = n;
      while (n < samples.length && !Double.isFinite(samples[n])) {
        n++;
      }
      if (n > from) {
        visitor.visit(from, n);
      }
      n++;
    }
  }

  /** A copy with each gap bridged by a line, and a mirror image of {@code margin} at each end. */
  static double[] bridgedAndMirrored(double[] samples, int margin) {
    int length = samples.length;
    double[] extended = new double[length + 2 * margin];
    System.arraycopy(samples, 0, extended, margin, length);
    forEach(
        samples,
        (from, to) -> {
          double after = to < length ? samples[to] : from > 0 ? samples[from - 1] : 0;
          double before = from > 0 ? samples[from - 1] : after;
          for (int n = from; n < to; n++) {
            extended[margin + n] = before + (after - before) * (n - from + 1) / (to - from + 1);
          }
        });
    // Working outwards, a margin longer than the record mirrors what was just mirrored.
    for (int k = 1; k <= margin; k++) {
      int inward = length > 1 ? k : 0;
      extended[margin - k] = extended[margin + inward];
      extended[margin + length - 1 + k] = extended[margin + length - 1 - inward];
    }
    return extended;
  }
}
