package io.github.cohtrack.fft;

/**
 * A batch of complex discrete Fourier transforms, done in place. A plan is immutable and
 * thread-safe; each thread brings its own scratch array, whose contents do not matter.
 *
 * <p>The transforms lie side by side, one to a SIMD lane. Point n of transform t has its real part
 * at {@code offset + 2 * n * batch() + t}, and its imaginary part {@code batch()} further on. For a
 * batch of one, that is the usual interleaved order. A transform's result never depends on its
 * neighbours' values.
 *
 * <p>A transform ignores an interrupt and leaves the flag set. If the data do not reach from {@code
 * offset} to {@code offset + 2 * length() * batch()}, or the scratch array is too short, it throws
 * an {@link io.github.cohtrack.InvalidInputException} and changes nothing.
 */
public interface FftPlan {
  /** Returns the number of points in each transform. */
  int length();

  /** Returns the number of transforms that each call does. */
  int batch();

  /** Returns the length that the scratch array must have at least. */
  int scratchLength();

  /** Replaces x by X(k) = sum over n of x(n)·exp(-2πi·kn/length). */
  void forward(double[] data, int offset, double[] scratch);

  /**
   * Replaces X by x(n) = sum over k of X(k)·exp(+2πi·kn/length). It does not divide by the length.
   */
  void inverse(double[] data, int offset, double[] scratch);
}
