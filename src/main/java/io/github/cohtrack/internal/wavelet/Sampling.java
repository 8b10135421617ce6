package io.github.cohtrack.internal.wavelet;

/** The {@code count} samples {@code first}, {@code first + step} and so on. */
public record Sampling(long first, int step, int count) {
  public long sample(int index) {
    return first + (long) index * step;
  }

  /** The first index whose sample is {@code position} or later; {@code count} if there is none. */
  public int indexFrom(double position) {
    return (int) Math.max(0, Math.min(count, Math.ceil((position - first) / step)));
  }

  /** The part from index {@code from} up to, but not including, {@code to}. */
  public Sampling slice(int from, int to) {
    return new Sampling(sample(from), step, to - from);
  }
}
