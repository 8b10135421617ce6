package io.github.cohtrack.fftw.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * One way in which a C program may arrange a batch of transforms for FFTW.
 *
 * @param split whether real and imaginary parts lie apart, rather than in turn
 * @param inPlace whether the output replaces the input
 * @param sideBySide whether the transforms are interleaved point by point, rather than lying one
 *     after another
 */
public record Layout(int length, int batch, boolean split, boolean inPlace, boolean sideBySide) {
  /** The doubles in a cache line. This gap keeps split parts out of each other's cache sets. */
  private static final int GAP = 8;

  /** Returns every distinct layout of such a batch. */
  public static List<Layout> all(int length, int batch) {
    List<Layout> all = new ArrayList<>();
    for (int bits = 0; bits < (batch == 1 ? 4 : 8); bits++) {
      all.add(new Layout(length, batch, (bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0));
    }
    return all;
  }

  /** Returns the doubles from one point of a transform to the next. */
  public int pointStep() {
    return sideBySide ? 2 * batch : split ? 1 : 2;
  }

  /** Returns the doubles from one transform to the next. */
  public int transformStep() {
    return (split ? 1 : 2) * (sideBySide ? 1 : length);
  }

  /** Returns the doubles from a real part to its imaginary part. */
  public int imaginaryOffset() {
    return !split ? 1 : sideBySide ? batch : length * batch + GAP;
  }

  /** Returns the index of the real part of point {@code n} of transform {@code t}. */
  public int index(int t, int n) {
    return t * transformStep() + n * pointStep();
  }

  /** Returns the doubles that the input takes, and so does the output. */
  public int size() {
    return 2 * length * batch + GAP;
  }

  /** Describes the layout in a few words, such as "split, in place, side by side". */
  public String description() {
    return (split ? "split" : "interleaved")
        + (inPlace ? ", in place" : ", out of place")
        + (batch == 1 ? "" : sideBySide ? ", side by side" : ", one after another");
  }
}
