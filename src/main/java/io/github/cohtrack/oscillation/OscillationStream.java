package io.github.cohtrack.oscillation;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.oscillation.OscillatorBank;

/**
 * A tracker that takes analytic input one sample at a time, for closed loops. It never allocates,
 * and its readings depend on no later sample. Not thread-safe. Components and channels count from
 * 0.
 *
 * <p>While a channel is missing (NaN or infinite) its readings are NaN, and its filters run on
 * without input. While it is 0 its amplitude fades. Neither steers the frequency, which is held if
 * no channel does.
 *
 * @see OscillationTracker#stream(double, int)
 */
public final class OscillationStream {
  private final OscillatorBank bank;
  private final double rate;
  private final int channels;

  OscillationStream(OscillatorBank bank, double rate, int channels) {
    this.bank = bank;
    this.rate = rate;
    this.channels = channels;
  }

  /** Takes the next sample of the only channel. */
  public void push(double real, double imaginary) {
    checkChannels(1);
    bank.input(0).re()[PAD] = real;
    bank.input(0).im()[PAD] = imaginary;
    bank.step(0);
  }

  /** Takes the next sample of every channel. The arrays may be reused. */
  public void push(double[] real, double[] imaginary) {
    checkChannels(real.length);
    checkChannels(imaginary.length);
    for (int m = 0; m < channels; m++) {
      bank.input(m).re()[PAD] = real[m];
      bank.input(m).im()[PAD] = imaginary[m];
    }
    bank.step(0);
  }

  private void checkChannels(int given) {
    if (given != channels) {
      throw Checks.invalid(
          "The stream has %d channels and was given %d. Pass one value for each.", channels, given);
    }
  }

  /** The component's present frequency, in Hz. */
  public double frequency(int component) {
    double turn = Math.atan2(bank.trail(component).im()[PAD], bank.trail(component).re()[PAD]);
    return turn * rate / (2 * Math.PI);
  }

  /** The component's narrow-band signal in a channel. */
  public double real(int component, int channel) {
    return bank.output(component, channel).re()[PAD];
  }

  /** The Hilbert transform of {@link #real}. */
  public double imaginary(int component, int channel) {
    return bank.output(component, channel).im()[PAD];
  }

  /** The component's amplitude in a channel. */
  public double amplitude(int component, int channel) {
    double re = real(component, channel);
    double im = imaginary(component, channel);
    return Math.sqrt(re * re + im * im);
  }

  /** The component's phase in a channel, from -π to π; NaN while its amplitude is 0. */
  public double phase(int component, int channel) {
    double re = real(component, channel);
    double im = imaginary(component, channel);
    return re == 0 && im == 0 ? Double.NaN : Math.atan2(im, re);
  }
}
