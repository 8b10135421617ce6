package io.github.cohtrack.tools.radix;

import static io.github.cohtrack.tools.radix.Twin.times;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Writes one method: a butterfly, usually in a loop. Each call adds its statements at once, so they
 * appear in the order of the butterfly's description. The library's {@code FftKernels} explains the
 * methods' parameters and the layout of their arrays.
 */
final class Pass {
  enum Kind {
    /** Reads the caller's data, and writes a work area. */
    FIRST,
    /** Reads a work area, multiplies by twiddle factors, and writes a longer spectrum. */
    JOIN,
    /** Is a whole transform, in place. It has no loop, and all its offsets are constants. */
    WHOLE
  }

  private static final String FIRST_METHOD =
      """

        public static void first(
            double[] data, int re, int im, int step, int count, double[] work, int at) {
      %1$s    int leg = count * step;
          for (int b = 0; b < count; b++) {
            int fromRe = re + b * step;
            int fromIm = im + b * step;
            int to = at + b * %2$s;
      %3$s    }
        }
      """;

  private static final String JOIN_METHOD =
      """

        public static void join(
            double[] work,
            int at,
            int pitch,
            int count,
            double[] twiddles,
            double[] out,
            int re,
            int im,
            int step) {
      %1$s    int leg = count * step;
          for (int k = 0; k < count; k++) {
            int from = at + k * pitch;
            int w = k * %2$s;
            int toRe = re + k * step;
            int toIm = im + k * step;
      %3$s    }
        }
      """;

  private static final String WHOLE_METHOD =
      """

        public static void transform(double[] work, int at) {
      %s%s  }
      """;

  private static final String RETURN_IF_IDLE =
      """
          if (count == 0) {
            return; // This is a warm-up call from VectorFftKernels, so skip the broadcasts.
          }
      """;

  private final Twin twin;
  private final Kind kind;
  private final int radix;
  private final StringBuilder body = new StringBuilder();
  private final Set<Constant> constants = new LinkedHashSet<>();

  Pass(Twin twin, Kind kind, int radix) {
    this.twin = twin;
    this.kind = kind;
    this.radix = radix;
  }

  int radix() {
    return radix;
  }

  /** Loads input n of the butterfly. A joining pass also multiplies it by its twiddle factor. */
  Complex input(int n) {
    if (kind == Kind.FIRST) {
      String leg = times(n, "leg");
      return load("x" + n, twin.load, "data", sum("fromRe", leg), sum("fromIm", leg));
    }
    if (kind == Kind.WHOLE) {
      return load("x" + n, twin.load, "work", wholeIndex(2 * n), wholeIndex(2 * n + 1));
    }
    String re = sum("from", twin.doubles(2 * n));
    String im = sum("from", twin.doubles(2 * n + 1));
    if (n == 0) {
      return load("x0", twin.load, "work", re, im); // Its twiddle factor is always 1.
    }
    load("in" + n, twin.load, "work", re, im);
    String twiddleRe = sum("w", Integer.toString(2 * n - 2));
    String twiddleIm = sum("w", Integer.toString(2 * n - 1));
    load("w" + n, twin.loadIntoEveryLane, "twiddles", twiddleRe, twiddleIm);
    return let(
        "x" + n,
        new Complex(
            numbered(n, "in#r * w#r - in#i * w#i", "in#r.mul(w#r).sub(in#i.mul(w#i))"),
            numbered(n, "in#r * w#i + in#i * w#r", "in#r.fma(w#i, in#i.mul(w#r))")));
  }

  /** Computes a value into a new variable, and returns that variable. */
  Complex let(String name, Complex value) {
    return declare(name, use(value.re()), use(value.im()));
  }

  /** Stores output k of the butterfly. */
  void output(int k, Complex value) {
    if (kind == Kind.FIRST) {
      String row = sum("to", times(k, "PITCH"));
      store("work", row, sum(row, twin.doubles(1)), value);
    } else if (kind == Kind.WHOLE) {
      store("work", wholeIndex(2 * k), wholeIndex(2 * k + 1), value);
    } else {
      store("out", sum("toRe", times(k, "leg")), sum("toIm", times(k, "leg")), value);
    }
  }

  /** Returns the constants that the statements so far have used. */
  Set<Constant> constants() {
    return constants;
  }

  /** Returns the source of the whole method. */
  String method() {
    StringBuilder beforeLoop = new StringBuilder();
    if (twin == Twin.VECTOR && !constants.isEmpty()) {
      beforeLoop.append(kind == Kind.WHOLE ? "" : RETURN_IF_IDLE);
      for (Constant constant : constants) {
        beforeLoop.append(
            "    DoubleVector %s = broadcast(DOUBLES, %s%s);\n"
                .formatted(constant.vectorName(), constant.negated() ? "-" : "", constant.name()));
      }
    }
    return switch (kind) {
      case FIRST -> FIRST_METHOD.formatted(beforeLoop, twin.doubles(2), body);
      case JOIN -> JOIN_METHOD.formatted(beforeLoop, 2 * (radix - 1), body);
      case WHOLE -> WHOLE_METHOD.formatted(beforeLoop, body);
    };
  }

  private String wholeIndex(int vector) {
    return sum("at", twin.doubles(vector));
  }

  private Complex load(String name, String template, String array, String re, String im) {
    return declare(name, template.formatted(array, re), template.formatted(array, im));
  }

  private void store(String array, String re, String im, Complex value) {
    statement(twin.store.formatted(array, re, use(value.re())));
    statement(twin.store.formatted(array, im, use(value.im())));
  }

  private Complex declare(String name, String re, String im) {
    statement(twin.type + " " + name + "r = " + re);
    statement(twin.type + " " + name + "i = " + im);
    return Complex.variable(name);
  }

  private void statement(String source) {
    body.append(kind == Kind.WHOLE ? "    " : "      ").append(source).append(";\n");
  }

  private String use(Real value) {
    constants.addAll(value.constants());
    return value.source(twin);
  }

  private static Real numbered(int n, String scalar, String vector) {
    String number = Integer.toString(n);
    return new Real(scalar.replace("#", number), vector.replace("#", number));
  }

  private static String sum(String index, String offset) {
    return offset.equals("0") ? index : index + " + " + offset;
  }
}
