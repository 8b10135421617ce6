package io.github.cohtrack.cli;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Channel;
import io.github.cohtrack.io.Event;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.io.internal.Labels;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** An open recording, and the part of it that the user chose. */
final class Input {
  private static final int MOST_NAMES_IN_A_TITLE = 4;

  private final Recording recording;
  private final List<Path> files;
  private final Selection selection;
  private final Console console;
  private final IntToDoubleFunction scalarNanos;
  private final Map<String, String> provenance = new LinkedHashMap<>();
  private List<String> names = List.of();

  Input(
      Recording recording,
      List<Path> files,
      Selection selection,
      Console console,
      IntToDoubleFunction scalarNanos) {
    this.scalarNanos = scalarNanos;
    this.recording = recording;
    this.files = files;
    this.selection = selection;
    this.console = console;
  }

  /** For its events, and its channels' units. */
  Recording recording() {
    return recording;
  }

  /** Reads exactly this many channels, on one time axis. */
  List<Signal> signals(int count) {
    return signals(count, count);
  }

  /** Reads the chosen channels, or all if none was chosen, provided that their number fits. */
  List<Signal> signals(int least, int most) {
    List<Channel> all = recording.channels();
    boolean chosen = !selection.channels.isEmpty();
    int count = chosen ? selection.channels.size() : all.size();
    if (count < least || count > most) {
      String needed =
          least == most ? "" + least : count < least ? least + " or more" : "at most " + most;
      throw chosen
          ? Checks.invalid("--channels names %d, and this needs %s. %s", count, needed, offer(all))
          : Checks.invalid(
              "The input has %d channel(s), and this needs %s. %s",
              count, needed, count < least ? "Give a second file." : offer(all));
    }
    List<Signal> signals = recording.read(selection.channels, selection.from, selection.to);
    console.report(recording.notes(), recording.warnings());
    record(signals);
    ShortJobs.expect(
        scalarNanos.applyAsDouble(count) * signals.get(0).length(), System.getProperties());
    return signals;
  }

  /** The unit of each channel that {@link #signals} reads. */
  List<String> units() {
    return selection.channels.isEmpty()
        ? recording.channels().stream().map(Channel::unit).toList()
        : selection.channels.stream().map(name -> recording.channel(name).unit()).toList();
  }

  /** The events with this label, by onset. There is at least one. */
  List<Event> events(String label) {
    List<Event> all = recording.events();
    Checks.require(
        !all.isEmpty(), "The recording has no events. Leave out --events to analyse it whole.");
    List<Event> chosen = all.stream().filter(event -> event.label().equals(label)).toList();
    if (chosen.isEmpty()) {
      throw Checks.invalid(
          "There is no event '%s'. Choose from: %s.",
          label, Labels.abridged(all.stream().map(e -> "'" + e.label() + "'").distinct().toList()));
    }
    return chosen;
  }

  /** Tells the user of something that was left out or adjusted. */
  void note(String template, Object... values) {
    console.note(Checks.format(template, values));
  }

  /** What was read, for the settings of a result. */
  Map<String, String> provenance() {
    return provenance;
  }

  /** Such as "C3 and C4 in rest.edf". */
  String title() {
    String channels =
        names.size() > MOST_NAMES_IN_A_TITLE
            ? names.size() + " channels"
            : String.join(names.size() == 2 ? " and " : ", ", names);
    // Channels of the same name in two files already carry their files' names.
    boolean saysFiles = fileNames().stream().allMatch(file -> channels.contains(file + ":"));
    return saysFiles ? channels : channels + " in " + String.join(" and ", fileNames());
  }

  private void record(List<Signal> signals) {
    Signal first = signals.get(0);
    names = signals.stream().map(Signal::name).toList();
    provenance.put("file", Labels.join(fileNames()));
    provenance.put("channels", Labels.join(names));
    provenance.put("rate", Double.toString(first.rate()));
    provenance.put("from", Double.toString(first.start()));
    provenance.put("to", Double.toString(first.timeOf(first.length())));
  }

  private List<String> fileNames() {
    return files.stream().map(Labels::fileName).toList();
  }

  private static String offer(List<Channel> all) {
    return "Choose with --channels, by name or number, from: "
        + Labels.numbered(all.stream().map(Channel::name).toList())
        + ".";
  }
}
