package io.github.cohtrack.jmh.realsignals;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.chance.Shifts;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.simulate.SignalPair;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * One kind of signal, from which many pairs of known coherence can be drawn.
 *
 * @param unrelated gives the unrelated pair with this number, from 0
 * @param mixed gives a pair with a coherence; absent if no two signals have one spectrum
 */
public record Family(String name, IntFunction<Pair> unrelated, Optional<Mixer> mixed) {
  /** Two signals on one time axis. */
  public record Pair(Signal x, Signal y) {
    static Pair of(SignalPair pair) {
      return new Pair(pair.x(), pair.y());
    }
  }

  /** Makes pairs whose coherence is the same at every time and frequency. */
  public interface Mixer {
    Pair pair(double coherence, int draw);
  }

  /** A family for each {@link RealisticScenario}, white noise first. */
  public static List<Family> simulated() {
    return Arrays.stream(RealisticScenario.values())
        .map(
            kind ->
                new Family(
                    kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    draw -> Pair.of(kind.simulate(draw + 1)),
                    Optional.of((coherence, draw) -> Pair.of(kind.simulate(coherence, draw + 1)))))
        .toList();
  }

  /**
   * Makes unrelated pairs from stretches of two channels that have nothing to do with each other.
   */
  public static Family across(
      String name, IntFunction<Signal> first, IntFunction<Signal> second, int length) {
    IntFunction<Pair> pairs =
        draw -> {
          Signal x = first.apply(draw);
          Signal y = second.apply(draw);
          return new Pair(
              stretch(x, place(2 * draw, x.length() - length), length),
              stretch(y, place(5 * draw + 1, y.length() - length), length));
        };
    return new Family(name, pairs, Optional.empty());
  }

  /**
   * Makes pairs from a stretch of each half of one channel, x and u. For a coherence c, y = √c·x +
   * √(1 - c)·u.
   */
  public static Family within(String name, IntFunction<Signal> channels, int length) {
    Mixer mixer =
        (coherence, draw) -> {
          Signal channel = channels.apply(draw);
          int half = channel.length() / 2;
          Signal x = stretch(channel, place(2 * draw, half - length), length);
          Signal y = stretch(channel, half + place(5 * draw + 1, half - length), length);
          double[] mixture = y.samples();
          Arrays.setAll(
              mixture,
              n -> Math.sqrt(coherence) * x.samples()[n] + Math.sqrt(1 - coherence) * mixture[n]);
          return new Pair(x, y);
        };
    return new Family(name, draw -> mixer.pair(0, draw), Optional.of(mixer));
  }

  /**
   * Returns this family with its unrelated pairs drawn from different channels. That gives more
   * pairs where each channel is too short to offer many stretches.
   */
  Family acrossChannels(int channels) {
    IntFunction<Pair> pairs =
        draw ->
            new Pair(unrelated.apply(draw).x(), unrelated.apply(5 * draw + draw / channels).y());
    return new Family(name, pairs, mixed);
  }

  private static int place(int number, int room) {
    return (int) (Shifts.evenShare(number) * room);
  }

  private static Signal stretch(Signal signal, int from, int length) {
    return Signal.of(Arrays.copyOfRange(signal.samples(), from, from + length), signal.rate());
  }
}
