package io.github.cohtrack.wavelet;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.wavelet.Morlet;
import io.github.cohtrack.internal.wavelet.Morse;
import io.github.cohtrack.internal.wavelet.WaveletFamily;

/**
 * An analytic wavelet, defined by its response at frequency v in the row of frequency f. The
 * response is real, and 0 where v is not positive. Immutable and thread-safe.
 */
public final class Wavelet {
  private final WaveletFamily family;

  /** A template and its values, since formatting them would slow a first call. */
  private final String template;

  private final Object[] parameters;

  private Wavelet(WaveletFamily family, String template, Object... parameters) {
    this.family = family;
    this.template = template;
    this.parameters = parameters;
  }

  /** The Morlet wavelet with f0 = 1. */
  public static Wavelet morlet() {
    return morlet(Morlet.DEFAULT_F0);
  }

  /**
   * The Morlet wavelet, with response 2·exp(-2π²·f0²·(v/f - 1)²), so a unit cosine at f has
   * amplitude 1. Its cone of influence ends where the envelope has fallen to a tenth, at 2.146·f0
   * periods.
   *
   * @param f0 the envelope's standard deviation in periods, from 0.75 to 100. Other programs give
   *     2π·f0, as ω0 or as the number of cycles.
   */
  public static Wavelet morlet(double f0) {
    Checks.between("The Morlet wavelet's f0", f0, 0.75, 100);
    return new Wavelet(new Morlet(f0), "morlet(f0=%s)", f0);
  }

  /**
   * A generalised Morse wavelet (Olhede and Walden 2002). With r = (2β + 1)/γ, its response is
   * proportional to √(k!/Γ(k + r))·w^β·exp(-w^γ)·L(2w^γ), where L is the Laguerre polynomial of
   * degree k and parameter r - 1.
   *
   * <p>All orders share the scale w = (β/γ)^(1/γ)·v/f and one gain. So order 0 peaks at f, where a
   * unit cosine has amplitude 1, and in any row the orders are orthogonal and of equal energy. The
   * cone of influence leaves 1% of the energy outside on each side.
   *
   * @param beta from 1 to 200; the response rises as w^β
   * @param gamma from 1 to 10; 3 makes the response most nearly symmetric
   * @param order k, from 0 to 63
   */
  public static Wavelet morse(double beta, double gamma, int order) {
    Checks.between("The order", order, 0, Morse.MOST_ORDERS - 1);
    return new Wavelet(
        Morse.ofOrder(beta, gamma, order),
        "morse(beta=%s, gamma=%s, order=%d)",
        beta,
        gamma,
        order);
  }

  WaveletFamily family() {
    return family;
  }

  @Override
  public String toString() {
    return Checks.format(template, parameters);
  }
}
