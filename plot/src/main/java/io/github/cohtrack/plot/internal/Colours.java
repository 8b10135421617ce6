package io.github.cohtrack.plot.internal;

/** How values become colours. In all of them NaN is grey. */
public enum Colours {
  /** Dark violet to yellow with evenly rising lightness: van der Walt and Smith's viridis. */
  SEQUENTIAL("440154 482878 3e4989 31688e 26828e 1f9e89 35b779 6ece58 b5de2b fde725"),

  /** Blue through white to red, for signed values: Brewer's RdBu. By default 0 is white. */
  DIVERGING("2166ac 4393c3 92c5de d1e5f0 f7f7f7 fddbc7 f4a582 d6604d b2182b"),

  /** A closed loop for angles, by default from -π to π. Cells are averaged as directions. */
  CYCLIC("2f1436 5a43a5 6a8fc2 b4c8d2 efe6ea d6b49c c06f56 8a2650 2f1436");

  /** The colour of NaN. */
  static final int MISSING = 0x9a9a9a;

  private final String anchors;

  Colours(String anchors) {
    this.anchors = anchors;
  }

  /**
   * A table of this many RGB values, from the colour of the lowest value to that of the highest.
   */
  int[] table(int size) {
    String[] hex = anchors.split(" ", -1);
    int[] table = new int[size];
    for (int i = 0; i < size; i++) {
      double at = (double) i / (size - 1) * (hex.length - 1);
      int left = Math.min((int) at, hex.length - 2);
      table[i] =
          mix(Integer.parseInt(hex[left], 16), Integer.parseInt(hex[left + 1], 16), at - left);
    }
    return table;
  }

  static int mix(int first, int second, double shareOfSecond) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (first >> shift) & 0xff;
      int to = (second >> shift) & 0xff;
      mixed |= (int) (from + shareOfSecond * (to - from) + 0.5) << shift;
    }
    return mixed;
  }
}
