package io.github.cohtrack.io;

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

/** Reads channels onto one grid of times: that of the slowest. */
final class Alignment {
  private static final String REMEDY =
      "Choose fewer channels, or a shorter time range with the times of Recording.read.";

  /** In samples: times this close are the same, whatever rounding did to them. */
  private static final double SAME_TIME = 1e-6;

  /** In samples: grids that stay this close throughout need no interpolation. */
  static final double SAME_GRID = 0.02;

  private final List<Track> tracks;
  private final List<Track> sampled;
  private final Notes notes;

  /** The times {@code start + i / rate} of the signals to be returned. */
  record Grid(double start, double rate, int length) {}

  Alignment(List<Track> tracks, Notes notes) {
    this.tracks = tracks;
    this.sampled = tracks.stream().filter(track -> !track.holdsSpikes()).toList();
    this.notes = notes;
  }

  List<Signal> read(double from, double to) {
    for (Track track : sampled) {
      if (Double.isNaN(track.rate())) {
        throw track.file().input().invalid("%s", track.file().source().howToGiveRate());
      }
    }
    Map<Track, SpikeTrain> trains = new LinkedHashMap<>();
    tracks.stream().filter(Track::holdsSpikes).forEach(t -> trains.put(t, SpikeTrain.read(t)));
    Grid grid =
        sampled.isEmpty()
            ? spikeGrid(List.copyOf(trains.values()), from, to)
            : sampledGrid(from, to);
    Map<Track, Stretch> stretches = readSamples(grid);
    List<Signal> signals = new ArrayList<>();
    for (Track track : tracks) {
      Stretch stretch = stretches.get(track);
      Input input = track.file().input();
      double[] samples =
          input.guard(
              () ->
                  stretch != null
                      ? stretch.onGrid(notes)
                      : Objects.requireNonNull(trains.get(track)).counts(grid, from, to, notes));
      signals.add(Signal.of(samples, grid.rate).withStart(grid.start).withName(track.name()));
    }
    return List.copyOf(signals);
  }

  private Grid sampledGrid(double from, double to) {
    Track slowest = sampled.stream().min(Comparator.comparingDouble(Track::rate)).orElseThrow();
    double start = sampled.stream().mapToDouble(Track::start).max().orElseThrow();
    double end = sampled.stream().mapToDouble(Track::end).min().orElseThrow();
    for (Track track : sampled) {
      Checks.require(
          track.end() > start,
          "Channel '%s' ends at %s s, before another starts at %s s. Choose channels that overlap.",
          track.name(),
          track.end(),
          start);
      if ((start - track.start() + track.end() - end) * slowest.rate() > 1 - SAME_GRID) {
        notes.add("Channels differ in span: only %s to %s s is common to all.", start, end);
      }
    }
    if (sampled.stream().map(Track::file).distinct().count() > 1
        && sampled.stream().anyMatch(track -> Double.isNaN(track.file().source().clockAtZero()))) {
      notes.add("The files are taken to count time from the same instant.");
    }
    return cut(slowest.start(), slowest.rate(), start, end, from, to);
  }

  private Grid spikeGrid(List<SpikeTrain> trains, double from, double to) {
    double rate =
        tracks.stream()
            .flatMapToDouble(track -> track.file().input().options().rate().stream())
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
  private Grid cut(double origin, double rate, double start, double end, double from, double to) {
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
        Checks.allocatable("The chosen data", (long) (limit - first), tracks.size(), REMEDY);
    return new Grid(origin + (first + 0.0) / rate, rate, length);
  }

  /** Passes once through each file. */
  private Map<Track, Stretch> readSamples(Grid grid) {
    List<Track> distinct = sampled.stream().distinct().toList();
    double longest = distinct.stream().mapToDouble(Track::rate).max().orElse(0) / grid.rate;
    Checks.allocatable("The fastest channel", (long) (longest * grid.length), 1, REMEDY);
    Map<Track, Stretch> stretches = new LinkedHashMap<>();
    Map<OpenFile, List<Request>> byFile = new LinkedHashMap<>();
    for (Track track : distinct) {
      Stretch stretch = track.file().input().guard(() -> Stretch.covering(grid, track));
      stretches.put(track, stretch);
      byFile.computeIfAbsent(track.file(), file -> new ArrayList<>()).add(stretch.request());
    }
    byFile.forEach((file, batch) -> file.input().run(() -> file.source().read(batch)));
    return stretches;
  }
}
