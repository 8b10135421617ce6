package io.github.cohtrack.internal.wavelet;

import java.util.List;

/** The samples from {@code from} up to, but not including, {@code to}. */
record Stretch(int from, int to) {
  int length() {
    return to - from;
  }

  static int total(List<Stretch> stretches) {
    return stretches.stream().mapToInt(Stretch::length).sum();
  }
}
