package io.github.cohtrack.internal.fft;

import java.util.Arrays;

/** Fewer transforms than a vector has lanes, done by copying them into a full group. */
final class PartlyFilled extends Transform {
  private final Transform full;

  PartlyFilled(Transform full, int lanes) {
    super(full.length, lanes);
    this.full = full;
  }

  @Override
  long scratchLength() {
    return 2L * full.lanes * length + full.scratchLength();
  }

  @Override
  long tableLength() {
    return full.tableLength();
  }

  @Override
  void apply(double[] data, int re, int im, int step, double[] scratch, int at) {
    int width = full.lanes;
    int end = at + 2 * width * length;
    // Leftovers in the idle lanes could be subnormal, which some CPUs take ages over.
    Arrays.fill(scratch, at, end, 0);
    for (int n = 0; n < length; n++) {
      int point = at + 2 * width * n;
      for (int t = 0; t < lanes; t++) {
        scratch[point + t] = data[re + n * step + t];
        scratch[point + width + t] = data[im + n * step + t];
      }
    }
    full.apply(scratch, at, at + width, 2 * width, scratch, end);
    for (int n = 0; n < length; n++) {
      int point = at + 2 * width * n;
      for (int t = 0; t < lanes; t++) {
        data[re + n * step + t] = scratch[point + t];
        data[im + n * step + t] = scratch[point + width + t];
      }
    }
  }
}
