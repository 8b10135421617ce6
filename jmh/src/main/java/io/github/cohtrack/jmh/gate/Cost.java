package io.github.cohtrack.jmh.gate;

/** The least time and the least allocation seen for one call. Noise only ever adds to both. */
record Cost(double micros, double bytes) {
  Cost best(Cost other) {
    return new Cost(Math.min(micros, other.micros), Math.min(bytes, other.bytes));
  }
}
