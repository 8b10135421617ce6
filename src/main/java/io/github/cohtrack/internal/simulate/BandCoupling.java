package io.github.cohtrack.internal.simulate;

import java.util.function.DoubleUnaryOperator;

/**
 * How two signals are coupled from {@code low} to {@code high} Hz.
 *
 * @param coherence its value at a time in seconds
 * @param phase the first signal's lead in radians at a time, beside that of the delay
 * @param delay seconds by which the second signal lags
 * @param addsPower whether a shared source is added to both noises, or replaces part of them
 */
public record BandCoupling(
    double low,
    double high,
    DoubleUnaryOperator coherence,
    DoubleUnaryOperator phase,
    double delay,
    boolean addsPower) {

  public static BandCoupling of(double low, double high, DoubleUnaryOperator coherence) {
    return new BandCoupling(low, high, coherence, time -> 0, 0, false);
  }

  public BandCoupling withPhase(DoubleUnaryOperator lead) {
    return new BandCoupling(low, high, coherence, lead, delay, addsPower);
  }

  public BandCoupling withDelay(double seconds) {
    return new BandCoupling(low, high, coherence, phase, seconds, addsPower);
  }

  public BandCoupling addingPower() {
    return new BandCoupling(low, high, coherence, phase, delay, true);
  }

  boolean covers(double hertz) {
    return hertz >= low && hertz <= high;
  }
}
