package io.github.cohtrack.tools.radix;

/** The two forms of a pass, and how each spells its loads and stores. */
enum Twin {
  SCALAR("Single", "double", "%1$s[%2$s]", "%1$s[%2$s]", "%1$s[%2$s] = %3$s"),
  VECTOR(
      "Vector",
      "DoubleVector",
      "fromArray(DOUBLES, %1$s, %2$s)",
      "broadcast(DOUBLES, %1$s[%2$s])",
      "%3$s.intoArray(%1$s, %2$s)");

  final String classPrefix;
  final String type;

  // These are templates, of which the arguments are an array, an index and the value to store.
  final String load;
  final String loadIntoEveryLane;
  final String store;

  Twin(String classPrefix, String type, String load, String loadIntoEveryLane, String store) {
    this.classPrefix = classPrefix;
    this.type = type;
    this.load = load;
    this.loadIntoEveryLane = loadIntoEveryLane;
    this.store = store;
  }

  /** Returns the source for the number of doubles in {@code count} values of this twin's type. */
  String doubles(int count) {
    return this == SCALAR || count == 0 ? Integer.toString(count) : times(count, "WIDTH");
  }

  /** Returns the source for a multiple of a variable. */
  static String times(int count, String variable) {
    return count == 0 ? "0" : count == 1 ? variable : count + " * " + variable;
  }
}
