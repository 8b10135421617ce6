package io.github.cohtrack.cli;

import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.Trials;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Lists;
import io.github.cohtrack.internal.methods.Annotated;
import io.github.cohtrack.io.Channel;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.io.internal.ChannelFinder;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Notes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An open recording, and the part of it that the user chose. */
final class Input {
  private static final int MOST_NAMES_IN_A_TITLE = 4;

  private final Recording recording;
  private final List<Path> files;
  private final Selection selection;
  private final Console console;

  private final Map<String, String> provenance = new LinkedHashMap<>();
  private List<String> names = List.of();

  Input(Recording recording, List<Path> files, Selection selection, Console console) {
    this.recording = recording;
    this.files = files;
    this.selection = selection;
    this.console = console;
  }

  /**
   * Chooses the channels of some pairs, each once however it is spelt.
   *
   * @return the same pairs, by the channels' places among those that will be read
   */
  String choosePairs(String option, String pairs) {
    Checks.require(
        selection.channels.isEmpty(), "--%s already names the channels. Drop --channels.", option);
    ChannelFinder finder =
        new ChannelFinder(recording.channels().stream().map(Channel::name).toList(), new Notes());
    Map<Integer, Integer> places = new HashMap<>();
    List<String> numbered = new ArrayList<>();
    for (String pair : pairs.split(",", -1)) {
      String[] ends = pair.split(":", -1);
      Checks.require(
          ends.length == 2 && finder.indexOf(ends[0]) != finder.indexOf(ends[1]),
          "'%s' is not a pair. Give two different channels with a colon between them, as in C3:C4.",
          pair);
      for (String end : ends) {
        if (places.putIfAbsent(finder.indexOf(end), places.size() + 1) == null) {
          selection.channels.add(end);
        }
      }
      numbered.add(places.get(finder.indexOf(ends[0])) + ":" + places.get(finder.indexOf(ends[1])));
    }
    return String.join(",", numbered);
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

    return signals;
  }

  /** The unit of each channel that {@link #signals} reads. */
  List<String> units() {
    return selection.channels.isEmpty()
        ? recording.channels().stream().map(Channel::unit).toList()
        : selection.channels.stream().map(name -> recording.channel(name).unit()).toList();
  }

  List<Trials.Event> events() {
    return recording.events().stream()
        .map(event -> new Trials.Event(event.label(), event.onset(), event.duration()))
        .toList();
  }

  /**
   * The result, with settings that say what was read. Any new notes of the reader are shown now.
   */
  Result sourced(Result result) {
    console.report(recording.notes(), recording.warnings());
    return Annotated.after(provenance, List.of(), result);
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
    provenance.put("file", Lists.join(fileNames()));
    provenance.put("channels", Lists.join(names));
    if (signals.size() == 1 && !units().get(0).isEmpty()) {
      provenance.put("unit", units().get(0));
    }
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
