package io.github.cohtrack.tools.radix;

import static io.github.cohtrack.tools.radix.Constant.COS_120;
import static io.github.cohtrack.tools.radix.Constant.COS_144;
import static io.github.cohtrack.tools.radix.Constant.COS_22;
import static io.github.cohtrack.tools.radix.Constant.COS_45;
import static io.github.cohtrack.tools.radix.Constant.COS_72;
import static io.github.cohtrack.tools.radix.Constant.SIN_120;
import static io.github.cohtrack.tools.radix.Constant.SIN_144;
import static io.github.cohtrack.tools.radix.Constant.SIN_22;
import static io.github.cohtrack.tools.radix.Constant.SIN_72;

/**
 * Describes each butterfly, which is the forward DFT of as many points as its radix.
 *
 * <p>Inputs are loaded as late as possible and outputs are stored early, so that few values are
 * alive at once and they fit the registers.
 */
final class Butterflies {
  /** The sum and the difference of two values, which are their DFT of two points. */
  private record Pair(Complex sum, Complex dif) {}

  private final Pass pass;

  private Butterflies(Pass pass) {
    this.pass = pass;
  }

  /** Adds the butterfly of this radix to a pass. */
  static void describe(int radix, Pass pass) {
    Butterflies butterflies = new Butterflies(pass);
    switch (radix) {
      case 2 -> butterflies.radix2();
      case 3 -> butterflies.radix3();
      case 4 -> butterflies.radix4();
      case 5 -> butterflies.radix5();
      case 8 -> butterflies.radix8();
      case 10 -> butterflies.radix10();
      case 16 -> butterflies.radix16();
      default -> throw new IllegalArgumentException("No butterfly has radix " + radix + ".");
    }
  }

  private void radix2() {
    Complex x0 = pass.input(0);
    Complex x1 = pass.input(1);
    outputs(0, 1, x0.plus(x1), x0.minus(x1));
  }

  private void radix3() {
    Complex x0 = pass.input(0);
    Pair rest = inputPair(1, 2);
    Complex mid = pass.let("mid", x0.plusTimes(COS_120, rest.sum));
    pass.output(0, x0.plus(rest.sum));
    pass.output(1, mid.plusTimes(SIN_120, rest.dif.timesMinusI()));
    pass.output(2, mid.minusTimes(SIN_120, rest.dif.timesMinusI()));
  }

  private void radix4() {
    outputs(0, 1, dft4(inputPair(0, 2), inputPair(1, 3)));
  }

  private void radix5() {
    outputs(0, 1, dft5("", pass.input(0), inputPair(1, 4), inputPair(2, 3)));
  }

  /** Outputs k and k + 4 are even[k] ± odd[k], with odd[k] rotated by -45k degrees. */
  private void radix8() {
    Complex[] even = dft4OfInputs("even", 0, 2);
    Complex[] odd = dft4OfInputs("odd", 1, 2);
    outputs(0, 4, even[0].plus(odd[0]), even[0].minus(odd[0]));
    outputs(2, 4, even[2].plus(odd[2].timesMinusI()), even[2].minus(odd[2].timesMinusI()));
    Complex odd1 = pass.let("rotated1", odd[1].timesOneMinusI());
    outputs(1, 4, even[1].plusTimes(COS_45, odd1), even[1].minusTimes(COS_45, odd1));
    Complex odd3 = pass.let("rotated3", odd[3].timesOnePlusI());
    outputs(3, 4, even[3].minusTimes(COS_45, odd3), even[3].plusTimes(COS_45, odd3));
  }

  /**
   * Uses the prime-factor algorithm: 2 and 5 are coprime, so the right order of inputs and outputs
   * leaves no rotation between the five DFTs of 2 points and the two of 5 points.
   */
  private void radix10() {
    Pair[] p = new Pair[5];
    for (int n = 0; n < 5; n++) {
      p[n] = inputPair(2 * n, (2 * n + 5) % 10);
    }
    Pair even1 = pair("even", 1, p[1].sum, p[4].sum);
    Pair even2 = pair("even", 2, p[2].sum, p[3].sum);
    outputs(0, 6, dft5("even", p[0].sum, even1, even2));
    Pair odd1 = pair("odd", 1, p[1].dif, p[4].dif);
    Pair odd2 = pair("odd", 2, p[2].dif, p[3].dif);
    outputs(5, 6, dft5("odd", p[0].dif, odd1, odd2));
  }

  /**
   * Outputs k, k + 4, k + 8 and k + 12 are the DFT of a[k], b[k], c[k] and d[k], once those have
   * been rotated by 0, -22.5k, -45k and -67.5k degrees. A factor cos 45° is left to the next
   * addition, which fuses with it.
   */
  private void radix16() {
    Complex[] a = dft4OfInputs("a", 0, 4);
    Complex[] c = dft4OfInputs("c", 2, 4);
    Complex[] b = dft4OfInputs("b", 1, 4);
    Complex[] d = dft4OfInputs("d", 3, 4);
    outputs(0, 4, dft4(pair("ac", 0, a[0], c[0]), pair("bd", 0, b[0], d[0])));

    Complex c1 = pass.let("rotatedC1", c[1].timesOneMinusI());
    Complex b1 = pass.let("rotatedB1", b[1].rotated(COS_22, SIN_22));
    Complex d1 = pass.let("rotatedD1", d[1].rotated(SIN_22, COS_22));
    outputs(1, 4, dft4(scaledPair("ac", 1, a[1], COS_45, c1), pair("bd", 1, b1, d1)));

    Complex b2 = pass.let("rotatedB2", b[2].timesOneMinusI());
    Complex d2 = pass.let("rotatedD2", d[2].timesOnePlusI());
    Pair ac = pair("ac", 2, a[2], c[2].timesMinusI());
    Pair bd = pair("bd", 2, b2, d2.negate());
    pass.output(2, ac.sum.plusTimes(COS_45, bd.sum));
    pass.output(6, ac.dif.plusTimes(COS_45, bd.dif.timesMinusI()));
    pass.output(10, ac.sum.minusTimes(COS_45, bd.sum));
    pass.output(14, ac.dif.minusTimes(COS_45, bd.dif.timesMinusI()));

    Complex c3 = pass.let("rotatedC3", c[3].timesOnePlusI());
    Complex b3 = pass.let("rotatedB3", b[3].rotated(SIN_22, COS_22));
    Complex d3 = pass.let("rotatedD3", d[3].rotated(COS_22, SIN_22));
    Pair ac3 = scaledPair("ac", 3, a[3], COS_45, c3.negate());
    outputs(3, 4, dft4(ac3, pair("bd", 3, b3, d3.negate())));
  }

  /** Returns the DFT of 4 points, given the pairs of points 0 and 2, and of points 1 and 3. */
  private static Complex[] dft4(Pair even, Pair odd) {
    return new Complex[] {
      even.sum.plus(odd.sum),
      even.dif.plus(odd.dif.timesMinusI()),
      even.sum.minus(odd.sum),
      even.dif.minus(odd.dif.timesMinusI())
    };
  }

  /** Computes the DFT of 4 inputs, {@code step} apart, into variables. */
  private Complex[] dft4OfInputs(String name, int first, int step) {
    Complex[] bins =
        dft4(inputPair(first, first + 2 * step), inputPair(first + step, first + 3 * step));
    for (int k = 0; k < bins.length; k++) {
      bins[k] = pass.let(name + k, bins[k]);
    }
    return bins;
  }

  /** Returns the DFT of 5 points, given point 0 and the pairs of 1 and 4, and of 2 and 3. */
  private Complex[] dft5(String prefix, Complex x0, Pair p1, Pair p2) {
    Complex cos1 = let(prefix, "cos1", x0.plusTimes(COS_72, p1.sum).plusTimes(COS_144, p2.sum));
    Complex cos2 = let(prefix, "cos2", x0.plusTimes(COS_144, p1.sum).plusTimes(COS_72, p2.sum));
    Complex sin1 = let(prefix, "sin1", p1.dif.times(SIN_72).plusTimes(SIN_144, p2.dif));
    Complex sin2 = let(prefix, "sin2", p1.dif.times(SIN_144).minusTimes(SIN_72, p2.dif));
    return new Complex[] {
      x0.plus(p1.sum).plus(p2.sum),
      cos1.plus(sin1.timesMinusI()),
      cos2.plus(sin2.timesMinusI()),
      cos2.minus(sin2.timesMinusI()),
      cos1.minus(sin1.timesMinusI())
    };
  }

  private Pair inputPair(int m, int n) {
    return pair("", m, pass.input(m), pass.input(n));
  }

  /** Computes x ± y. The prefix and the number only make the variables' names unique. */
  private Pair pair(String prefix, int number, Complex x, Complex y) {
    return new Pair(
        let(prefix, "sum" + number, x.plus(y)), let(prefix, "dif" + number, x.minus(y)));
  }

  /** Computes x ± factor·y. */
  private Pair scaledPair(String prefix, int number, Complex x, Constant factor, Complex y) {
    return new Pair(
        let(prefix, "sum" + number, x.plusTimes(factor, y)),
        let(prefix, "dif" + number, x.minusTimes(factor, y)));
  }

  private Complex let(String prefix, String name, Complex value) {
    String capitalised = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return pass.let(prefix.isEmpty() ? name : prefix + capitalised, value);
  }

  /** Stores the values as outputs first, first + step, and so on, modulo the radix. */
  private void outputs(int first, int step, Complex... values) {
    for (int i = 0; i < values.length; i++) {
      pass.output((first + i * step) % pass.radix(), values[i]);
    }
  }
}
