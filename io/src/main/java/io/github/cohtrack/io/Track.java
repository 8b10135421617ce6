package io.github.cohtrack.io;

import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Notes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A channel as a {@link Recording} shows it, and where to read it.
 *
 * @param index its place among the channels of its file
 * @param clockAtZero the clock's reading at the recording's time 0, or NaN
 */
record Track(Channel channel, OpenFile file, int index, double clockAtZero) {
  static List<Track> of(List<OpenFile> files, Notes notes) {
    Set<String> shared = namesInSeveral(files);
    double clock = OpenFile.firstClock(files);
    List<Track> tracks = new ArrayList<>();
    for (OpenFile file : files) {
      boolean spikes = !Double.isNaN(file.spikeSeconds());
      double shift = file.shiftAgainst(files);
      if (shift != 0) {
        notes.add("By their clock times, %s starts at %s s.", file.input().name(), shift);
      }
      int index = 0;
      for (Channel own : file.source().channels()) {
        String prefix = shared.contains(own.name()) ? file.input().name() + ":" : "";
        String name = Labels.printable(prefix + own.name());
        Channel shown =
            spikes
                ? new Channel(name, Double.NaN, own.samples(), "spikes", 0)
                : new Channel(
                    name,
                    own.rate(),
                    own.samples(),
                    Labels.printable(own.unit()),
                    own.start() + shift);
        tracks.add(new Track(shown, file, index++, clock));
      }
    }
    return List.copyOf(tracks);
  }

  private static Set<String> namesInSeveral(List<OpenFile> files) {
    Set<String> seen = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (OpenFile file : files) {
      file.source().channels().stream().map(Channel::name).collect(Collectors.toSet()).stream()
          .filter(name -> !seen.add(name))
          .forEach(shared::add);
    }
    return shared;
  }

  boolean holdsSpikes() {
    return !Double.isNaN(file.spikeSeconds());
  }

  String name() {
    return channel.name();
  }

  double rate() {
    return channel.rate();
  }

  double start() {
    return channel.start();
  }

  /** The time at which the sample after the last would lie. */
  double end() {
    return channel.start() + channel.samples() / channel.rate();
  }
}
