package io.github.cohtrack.io.internal.align;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Notes;
import io.github.cohtrack.io.internal.Source.Request;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads channels onto one grid of times, which is that of the slowest channel. */
public final class Alignment {
  private static final String REMEDY =
      "Choose fewer channels, or a shorter time range with the times of Recording.read.";

  /** Times that differ by less than this share of a sample are the same, apart from rounding. */
  private static final double SAME_TIME = 1e-6;

  /** Grids that stay within this share of a sample of each other need no interpolation. */
  static final double SAME_GRID = 0.02;

  private final List<OpenChannel> channels;
  private final List<OpenChannel> sampled;
  private final Notes notes;

  /** The times {@code start + i / rate} of the signals to be returned. */
  record TimeGrid(double start, double rate, int length) {}

  public Alignment(List<OpenChannel> channels, Notes notes) {
    this.channels = channels;
    this.sampled = channels.stream().filter(channel -> !channel.holdsSpikes()).toList();
    this.notes = notes;
  }

  /** See {@link io.github.cohtrack.io.Recording#read(List, double, double)}. */
  public List<Signal> read(double from, double to) {
    for (OpenChannel channel : sampled) {
      if (Double.isNaN(channel.rate())) {
        throw channel.file().input().invalid("%s", channel.file().source().howToGiveRate());
      }
    }
    Map<OpenChannel, SpikeTrain> trains = new LinkedHashMap<>();
    channels.stream()
        .filter(OpenChannel::holdsSpikes)
        .forEach(t -> trains.put(t, SpikeTrain.read(t)));
    TimeGrid grid =
        sampled.isEmpty()
            ? spikeGrid(List.copyOf(trains.values()), from, to)
            : sampledGrid(from, to);
    Map<OpenChannel, SampleWindow> windows = readSamples(grid);
    List<Signal> signals = new ArrayList<>();
    for (OpenChannel channel : channels) {
      SampleWindow window = windows.get(channel);
      Input input = channel.file().input();
      double[] samples =
          input.guard(
              () ->
                  window != null
                      ? window.onGrid(notes)
                      : Objects.requireNonNull(trains.get(channel)).counts(grid, from, to, notes));
      signals.add(Signal.of(samples, grid.rate).withStart(grid.start).withName(channel.name()));
    }
    return List.copyOf(signals);
  }

  /** The slowest channel's sample times, within the span that all channels share. */
  private TimeGrid sampledGrid(double from, double to) {
    OpenChannel slowest =
        sampled.stream().min(Comparator.comparingDouble(OpenChannel::rate)).orElseThrow();
    double start = sampled.stream().mapToDouble(OpenChannel::start).max().orElseThrow();
    double end = sampled.stream().mapToDouble(OpenChannel::end).min().orElseThrow();
    for (OpenChannel channel : sampled) {
      Checks.require(
          channel.end() > start,
          "Channel '%s' ends at %s s, before another starts at %s s. Choose channels that overlap.",
          channel.name(),
          channel.end(),
          start);
      if ((start - channel.start() + channel.end() - end) * slowest.rate() > 1 - SAME_GRID) {
        notes.add("Channels differ in span: only %s to %s s is common to all.", start, end);
      }
    }
    if (sampled.stream().map(OpenChannel::file).distinct().count() > 1
        && sampled.stream()
            .anyMatch(channel -> Double.isNaN(channel.file().source().clockAtZero()))) {
      notes.add("The files are taken to count time from the same instant.");
    }
    return cut(slowest.start(), slowest.rate(), start, end, from, to);
  }

  /** The times at which spikes are counted when no sampled channel is read with them. */
  private TimeGrid spikeGrid(List<SpikeTrain> trains, double from, double to) {
    double rate =
        channels.stream()
            .flatMapToDouble(channel -> channel.file().input().options().rate().stream())
            .min()
            .orElseThrow(
                () ->
                    Checks.invalid(
                        "Spike times alone have no sampling rate. Give ReadOptions.withRate, at"
                            + " which they are to be counted (1000 Hz is usual)."));
    double first = trains.stream().mapToDouble(SpikeTrain::first).min().orElseThrow();
    double last = trains.stream().mapToDouble(SpikeTrain::last).max().orElseThrow();
    double start = Math.min(0, Math.floor(first * rate) / rate);
    double end = Double.isFinite(to) ? to : (Math.floor(last * rate + 0.5) + 1) / rate;
    return cut(0, rate, start, end, from, to);
  }

  /** The times {@code origin + i / rate} that lie within both the data and the range asked for. */
  private TimeGrid cut(
      double origin, double rate, double start, double end, double from, double to) {
    double first =
        Math.max(
            Math.ceil((start - origin) * rate - SAME_GRID),
            Math.ceil((from - origin) * rate - SAME_TIME));
    double limit =
        Math.min(
            Math.floor((end - origin) * rate + SAME_GRID),
            Math.ceil((to - origin) * rate - SAME_TIME));
    Checks.require(
        limit > first,
        "No sample lies in the time range asked for. Choose the times of Recording.read within %s"
            + " to %s s.",
        start,
        end);
    if (Double.isFinite(to) && (to - end) * rate > 1) {
      notes.add("The data end at %s s, before the %s s asked for.", end, to);
    }
    if (Double.isFinite(from) && (start - from) * rate > 1) {
      notes.add("The data start at %s s, after the %s s asked for.", start, from);
    }
    int length =
        Checks.allocatable("The chosen data", (long) (limit - first), channels.size(), REMEDY);
    return new TimeGrid(origin + (first + 0.0) / rate, rate, length);
  }

  /** Reads the samples that the grid needs, in one pass through each file. */
  private Map<OpenChannel, SampleWindow> readSamples(TimeGrid grid) {
    List<OpenChannel> distinct = sampled.stream().distinct().toList();
    double longest = distinct.stream().mapToDouble(OpenChannel::rate).max().orElse(0) / grid.rate;
    Checks.allocatable("The fastest channel", (long) (longest * grid.length), 1, REMEDY);
    Map<OpenChannel, SampleWindow> windows = new LinkedHashMap<>();
    Map<OpenFile, List<Request>> byFile = new LinkedHashMap<>();
    for (OpenChannel channel : distinct) {
      SampleWindow window =
          channel.file().input().guard(() -> SampleWindow.covering(grid, channel));
      windows.put(channel, window);
      byFile.computeIfAbsent(channel.file(), file -> new ArrayList<>()).add(window.request());
    }
    byFile.forEach((file, batch) -> file.input().run(() -> file.source().read(batch)));
    return windows;
  }
}
