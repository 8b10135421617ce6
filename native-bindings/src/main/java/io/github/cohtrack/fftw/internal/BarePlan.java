package io.github.cohtrack.fftw.internal;

/**
 * A forward plan that is tied to aligned buffers of its own, in any {@link Layout}. The benchmarks
 * time it, to learn what FFTW can do for a C program. It is not thread-safe.
 */
public interface BarePlan extends AutoCloseable {
  /** Fills the input with {@link Layout#size} values. */
  void write(double[] input);

  /** Transforms the input, which it may destroy, into the output. */
  void execute();

  /** Returns a copy of the output. */
  double[] read();

  @Override
  void close();
}
