package io.github.cohtrack.io.internal.matlab;

import io.github.cohtrack.io.Event;
import io.github.cohtrack.io.internal.Bytes;
import io.github.cohtrack.io.internal.FileBytes;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Limits;
import io.github.cohtrack.io.internal.PackedValues;
import io.github.cohtrack.io.internal.SampleType;
import io.github.cohtrack.io.internal.Source;
import io.github.cohtrack.io.internal.StridedSource;
import io.github.cohtrack.io.internal.StridedSource.StoredChannel;
import io.github.cohtrack.io.internal.Timeline;
import io.github.cohtrack.io.internal.Values;
import io.github.cohtrack.io.internal.array.Variable.Numbers;
import io.github.cohtrack.io.internal.array.Workspace;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An EEGLAB data set. Its fields lie in a struct named EEG, or are variables at the top level. */
final class Eeglab {
  private final Input input;
  private final Workspace workspace;
  private final String prefix;

  private Eeglab(Input input, Workspace workspace, String prefix) {
    this.input = input;
    this.workspace = workspace;
    this.prefix = prefix;
  }

  /** The data set that these variables make up, or null if they are not one. */
  static @Nullable Eeglab in(Input input, Workspace workspace) {
    for (String prefix : List.of("EEG.", "")) {
      if (Stream.of("data", "nbchan", "pnts", "srate").allMatch(f -> workspace.has(prefix + f))) {
        return new Eeglab(input, workspace, prefix);
      }
    }
    return null;
  }

  /**
   * The name of the file with the samples, or the empty string if they are in the data set itself.
   */
  String dataFileName() {
    return Labels.baseName(workspace.text(prefix + "data"));
  }

  Source source() throws IOException {
    int channels = count("nbchan");
    int points = count("pnts");
    int epochs = workspace.has(prefix + "trials") ? count("trials") : 1;
    Limits.checkChannels(input, channels);
    long samples = (long) points * epochs;
    Values values =
        dataFileName().isEmpty()
            ? embeddedSamples(channels, samples)
            : samplesInDataFile(channels, samples);
    // The .dat files of early versions hold channel after channel.
    boolean byChannel = dataFileName().endsWith(".dat");
    double rate = input.fixedRate(workspace.scalar(prefix + "srate"));
    Timeline timeline = new Timeline(rate, 0, samples);
    List<StoredChannel> stored = new ArrayList<>();
    for (int i = 0; i < channels; i++) {
      String label = workspace.text(Parts.field(prefix + "chanlocs", i, channels, "labels"));
      long first = byChannel ? i * samples : i;
      long step = byChannel ? 1 : channels;
      stored.add(
          new StoredChannel(
              Labels.orNumbered(label, i), "µV", timeline, values, first, step, 1, 0));
    }
    List<Event> events = events(rate);
    if (epochs > 1) {
      input.note(
          "its %d epochs of %s s are laid end to end; an 'epoch' event marks each.",
          epochs, points / rate);
      for (int epoch = 0; epoch < epochs; epoch++) {
        Limits.addEvent(input, events, (double) epoch * points / rate, points / rate, "epoch");
      }
    }
    return new StridedSource("EEGLAB", stored, events);
  }

  private int count(String field) throws IOException {
    double value = workspace.scalar(prefix + field);
    input.require(
        value >= 1 && value <= Integer.MAX_VALUE && value == Math.rint(value),
        "its field %s is %s. Save the data set again from EEGLAB.",
        field,
        value);
    return (int) value;
  }

  private Values embeddedSamples(int channels, long samples) {
    Numbers data = workspace.numbers(prefix + "data");
    if (data == null
        || data.shape().isEmpty()
        || data.shape().get(0) != channels
        || data.size() / channels != samples) {
      throw input.invalid(
          "its data are not %d channels by %d samples, as it says. Save it again from EEGLAB.",
          channels, samples);
    }
    return data.values();
  }

  private Values samplesInDataFile(int channels, long samples) throws IOException {
    Path file = input.dataFile(dataFileName());
    Bytes bytes = input.keep(new FileBytes(file));
    input.require(
        (double) bytes.size() == (double) samples * channels * Float.BYTES,
        "%s is cut short or belongs to another data set: its %d bytes are not %d channels by %d"
            + " samples. Copy the files again.",
        Labels.fileName(file),
        bytes.size(),
        channels,
        samples);
    return new PackedValues(bytes, 0, SampleType.FLOAT32, ByteOrder.LITTLE_ENDIAN);
  }

  /** Reads the events. Their latencies count samples from 1, and run on through all epochs. */
  private List<Event> events(double rate) throws IOException {
    List<Event> events = new ArrayList<>();
    int cuts = 0;
    long count = workspace.has(prefix + "event.latency") ? 1 : Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      String event = Parts.field(prefix + "event", i, count, "");
      if (!workspace.has(event + "latency")) {
        break;
      }
      double latency = workspace.scalar(event + "latency");
      double code = workspace.scalar(event + "type");
      String label =
          Double.isFinite(code)
              ? BigDecimal.valueOf(code).stripTrailingZeros().toPlainString()
              : workspace.text(event + "type");
      // A boundary's duration is that of the data cut out there, which are not on the time axis.
      boolean boundary = label.equals("boundary");
      double duration = boundary ? 0 : workspace.scalar(event + "duration");
      cuts += boundary && latency > 1 ? 1 : 0;
      if (Double.isFinite(latency)) {
        Limits.addEvent(
            input, events, (latency - 1) / rate, duration > 0 ? duration / rate : 0, label);
      }
    }
    if (cuts > 0) {
      input.note(
          "data were cut out or joined at %d 'boundary' events, and are read as stored.", cuts);
    }
    return events;
  }
}
