package io.github.cohtrack.fftw.internal;

/**
 * One of FFTW's plans. Nothing guards against using it or its buffers after they are closed, which
 * crashes the JVM.
 */
public interface NativePlan extends AutoCloseable {
  /**
   * Returns new buffers, which the caller must close. Several threads may run the plan at once,
   * each on its own buffers.
   */
  Buffers allocate();

  @Override
  void close();

  /**
   * An aligned input and output in native memory. The Java arrays have the layout of {@link
   * io.github.cohtrack.fft.FftPlan}.
   *
   * <p>Exchanging real and imaginary parts, on the way in and on the way out, turns the forward
   * transform into the inverse. So one plan serves both, for half the planning.
   */
  interface Buffers extends AutoCloseable {
    void write(double[] data, int offset, boolean exchangeParts);

    /** Transforms the input, which stays as it is, into the output. */
    void execute();

    void read(double[] data, int offset, boolean exchangeParts);

    @Override
    void close();
  }
}
