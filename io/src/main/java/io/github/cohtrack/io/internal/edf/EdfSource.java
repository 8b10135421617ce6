package io.github.cohtrack.io.internal.edf;

import io.github.cohtrack.internal.Lists;
import io.github.cohtrack.io.Channel;
import io.github.cohtrack.io.Event;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Limits;
import io.github.cohtrack.io.internal.SampleType;
import io.github.cohtrack.io.internal.Source;
import io.github.cohtrack.io.internal.Timeline;
import io.github.cohtrack.io.internal.edf.EdfHeader.Entry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads EDF, EDF+, BDF and BDF+. Time 0 is the first sample. */
final class EdfSource implements Source {

  private static final int BLOCK_BYTES = 1 << 18;

  /** Records up to this size are read whole, many at a time, to save system calls. */
  private static final int SMALL_RECORD_BYTES = 8192;

  /** BioSemi keeps triggers in the low 16 bits of Status, and the amplifier's state above. */
  private static final int TRIGGER_BITS = 0xffff;

  private final Input input;
  private final EdfHeader header;
  private final EdfAnnotations annotations;
  private final List<Entry> signals;
  private final Map<Integer, Timeline> timelines = new HashMap<>();
  private final double origin;
  private @Nullable List<Event> events;

  EdfSource(Input input) throws IOException {
    this.input = input;
    header = new EdfHeader(input);
    annotations = new EdfAnnotations(input, header);
    double firstOnset = annotations.recordOnset(0);
    origin = Double.isFinite(firstOnset) ? firstOnset : 0;
    signals =
        header.entries.stream()
            .filter(entry -> !entry.holdsAnnotations() && entry.samplesPerRecord() > 0)
            .toList();
    if (signals.isEmpty()) {
      List<Event> all = annotations.events(origin);
      throw input.invalid(
          "it holds no signal, only %d annotations (%s). Give the file with the signals.",
          all.size(), Lists.abridged(all.stream().map(Event::label).distinct().toList()));
    }
    for (Entry signal : signals) {
      int size = signal.samplesPerRecord();
      double rate = input.fixedRate(size / header.recordSeconds);
      timelines.putIfAbsent(size, new Timeline(rate, 0, size * header.records));
    }
    if (isDiscontinuous()) {
      placeRecords();
    }
  }

  /** Some files say EDF+C although they have gaps, which the last record's onset gives away. */
  private boolean isDiscontinuous() throws IOException {
    long last = header.records - 1;
    double delay = annotations.recordOnset(last) - origin - last * header.recordSeconds;
    return header.reserved.startsWith("DF+D", 1) || delay > header.recordSeconds / 2;
  }

  private void placeRecords() throws IOException {
    double end = 0;
    double halfSample =
        0.5 / timelines.values().stream().mapToDouble(Timeline::rate).max().orElseThrow();
    for (long record = 0; record < header.records; record++) {
      double onset = annotations.recordOnset(record) - origin;
      // Onsets are rounded, often to the millisecond.
      double slack = Math.max(halfSample, Math.min(1e-3, header.recordSeconds / 2));
      input.require(
          onset >= end - slack && onset / halfSample < 1e15,
          "record %d starts at %s s, and the one before ends at %s s. Export the recording again.",
          record + 1,
          onset,
          end);
      if (onset > end + slack) {
        for (Map.Entry<Integer, Timeline> entry : timelines.entrySet()) {
          Timeline timeline = entry.getValue();
          timeline.resume(record * entry.getKey(), Math.round(onset * timeline.rate()));
        }
        end = onset;
      }
      end += header.recordSeconds;
    }
    timeline(signals.get(0)).noteGaps(input);
  }

  private Timeline timeline(Entry signal) {
    return Objects.requireNonNull(timelines.get(signal.samplesPerRecord()));
  }

  @Override
  public String format() {
    boolean plus = header.reserved.matches("[EB]DF\\+[CD].*");
    return (header.type == SampleType.INT24 ? "BDF" : "EDF")
        + (plus ? header.reserved.substring(3, 5) : "");
  }

  @Override
  public List<Channel> channels() {
    return IntStream.range(0, signals.size())
        .mapToObj(
            i -> {
              Entry signal = signals.get(i);
              return timeline(signal).channel(Labels.orNumbered(signal.label(), i), signal.unit());
            })
        .toList();
  }

  @Override
  public void read(List<Request> requests) throws IOException {
    for (Request request : requests) {
      Entry signal = signals.get(request.channel());
      input.require(
          signal.gain() != 0 && Double.isFinite(signal.gain()),
          "channel '%s' has a physical or digital range that is zero or unreadable, so its values"
              + " have no scale. Choose another channel.",
          signal.label());
    }
    for (Request request : requests) {
      Entry signal = signals.get(request.channel());
      Timeline timeline = timeline(signal);
      long first = timeline.rowsBefore(request.first());
      int count = (int) (timeline.rowsBefore(request.end()) - first);
      double[] samples = request.into();
      readDigital(signal, first, samples, count);
      for (int i = 0; i < count; i++) {
        samples[i] = (samples[i] - signal.digitalMin()) * signal.gain() + signal.physicalMin();
      }
      timeline.spread(request);
    }
  }

  private void readDigital(Entry signal, long first, double[] into, int count) throws IOException {
    SampleType type = header.type;
    int size = type.bytes();
    int perRecord = signal.samplesPerRecord();
    ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    long blockStart = 0;
    long blockEnd = 0;
    for (int done = 0; done < count; ) {
      int within = (int) ((first + done) % perRecord);
      int run = Math.min(Math.min(count - done, perRecord - within), BLOCK_BYTES / size);
      long position = header.position(signal, (first + done) / perRecord) + (long) within * size;
      if (position + (long) run * size > blockEnd) {
        long wanted = header.recordBytes <= SMALL_RECORD_BYTES ? BLOCK_BYTES : (long) run * size;
        blockStart = position;
        blockEnd = Math.min(position + wanted, input.bytes().size());
        input.bytes().read(blockStart, block.array(), (int) (blockEnd - blockStart));
      }
      int at = (int) (position - blockStart);
      for (int i = 0; i < run; i++) {
        into[done++] = type.get(block, at + i * size);
      }
    }
  }

  @Override
  public List<Event> events() throws IOException {
    if (events == null) {
      List<Event> found = new ArrayList<>(annotations.events(origin));
      for (Entry signal : signals) {
        if (signal.label().equalsIgnoreCase("Status")) {
          addTriggers(signal, found);
        }
      }
      events = found;
    }
    return events;
  }

  /** Adds an event for each change to a code other than 0. It lasts until the next change. */
  private void addTriggers(Entry status, List<Event> found) throws IOException {
    Timeline timeline = timeline(status);
    double[] block = new double[(int) Math.min(timeline.rows(), BLOCK_BYTES)];
    int code = 0;
    long since = 0;
    for (long row = 0; row <= timeline.rows(); row++) {
      int within = (int) (row % block.length);
      if (within == 0) {
        readDigital(status, row, block, (int) Math.min(block.length, timeline.rows() - row));
      }
      int next = row < timeline.rows() ? (int) block[within] & TRIGGER_BITS : 0;
      if (next != code) {
        // A code that is there from the first sample on is the trigger port's resting state, not
        // an event.
        if (code != 0 && since > 0) {
          double duration = (row - since) / timeline.rate();
          Limits.addEvent(input, found, timeline.timeOf(since), duration, Integer.toString(code));
        }
        code = next;
        since = row;
      }
    }
  }
}
