package io.github.cohtrack.internal.base;

import java.util.Optional;

/** Tells whether arrays would fit, before they are allocated. */
public final class Heap {
  private static final long MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 64;
  private static final long MEGABYTE = 1 << 20;

  private Heap() {}

  /** Whether so many doubles in all can be allocated, in arrays of up to {@code longest}. */
  public static boolean holds(long longest, long doubles) {
    return longest <= MAX_ARRAY_LENGTH
        && (double) doubles * Double.BYTES < Runtime.getRuntime().maxMemory() * 0.9;
  }

  /**
   * Returns a message if {@code copies} arrays of {@code length} doubles cannot be allocated.
   *
   * @param what the subject of the message, such as "The coherence map"
   * @param remedy a sentence on how to ask for less
   */
  public static Optional<String> shortage(String what, long length, int copies, String remedy) {
    if (length < 0 || length > MAX_ARRAY_LENGTH) {
      return Optional.of(
          Messages.format(
              "%s would hold %d values, more than a Java array can. %s", what, length, remedy));
    }
    long needed = length * copies * Double.BYTES;
    long heap = Runtime.getRuntime().maxMemory();
    if (!holds(length, length * copies)) {
      return Optional.of(
          Messages.format(
              "%s needs %d MB, and the Java heap is limited to %d MB. %s Or raise the limit with"
                  + " -Xmx.",
              what, needed / MEGABYTE, heap / MEGABYTE, remedy));
    }
    return Optional.empty();
  }
}
