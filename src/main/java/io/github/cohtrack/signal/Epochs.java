package io.github.cohtrack.signal;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts a recording into trials around events. */
public final class Epochs {
  private Epochs() {}

  /**
   * Copies of the stretch from {@code from} up to {@code to} seconds after each onset, to the
   * nearest sample. In each, time 0 is the event. A trial that would reach outside the signal is
   * left out, so compare the list's size with the number of onsets.
   *
   * @param onsets seconds, on the signal's time axis
   */
  public static List<Signal> cut(Signal signal, double[] onsets, double from, double to) {
    double rate = signal.rate();
    double first = Math.rint(Checks.finite("The epoch's start", from) * rate);
    double length = Math.rint(Checks.finite("The epoch's end", to) * rate) - first;
    Checks.require(
        length >= 1,
        "The epoch from %s to %s s holds no sample. Give its start first, then a later end.",
        from,
        to);
    double[] starts =
        Arrays.stream(onsets)
            .map(onset -> Checks.finite("An event's time", onset) - signal.start())
            .map(seconds -> Math.rint(seconds * rate) + first)
            .filter(start -> start >= 0 && start + length <= signal.length())
            .toArray();
    Checks.allocatable(
        "The set of trials", (long) (starts.length * length), 1, "Use shorter or fewer epochs.");
    List<Signal> trials = new ArrayList<>();
    for (double start : starts) {
      double[] samples = Arrays.copyOfRange(signal.samples(), (int) start, (int) (start + length));
      trials.add(Signal.of(samples, rate).withName(signal.name()).withStart(first / rate));
    }
    return List.copyOf(trials);
  }
}
