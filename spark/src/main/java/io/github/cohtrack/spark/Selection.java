package io.github.cohtrack.spark;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Channel;
import io.github.cohtrack.io.ReadOptions;
import io.github.cohtrack.io.Recording;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings that say how to read a recording, and which channels and times to take. */
final class Selection {
  private final boolean takesPairs;
  private final List<String> channels;
  private final List<List<String>> pairs;
  private final double from;
  private final double to;
  private final ReadOptions reading;

  Selection(Options options, boolean takesPairs) {
    this.takesPairs = takesPairs;
    channels = options.list("channels");
    pairs = takesPairs ? options.list("pairs").stream().map(Selection::ends).toList() : List.of();
    Checks.require(
        channels.isEmpty() || pairs.isEmpty(),
        "--pairs and --channels both choose channels. Give one of them.");
    Checks.require(
        !takesPairs || Set.copyOf(channels).size() != 1,
        "--channels names one channel, which makes no pair. Give two or more.");
    from = options.number("from").orElse(Double.NEGATIVE_INFINITY);
    to = options.number("to").orElse(Double.POSITIVE_INFINITY);
    Checks.require(from < to, "--from is %s s and --to is %s s. Start before the end.", from, to);
    ReadOptions read = ReadOptions.standard();
    read = options.number("rate").map(read::withRate).orElse(read);
    read = options.text("time-unit").map(read::withTimeUnit).orElse(read);
    read = options.text("spike-unit").map(read::withSpikeUnit).orElse(read);
    reading =
        options.text("decimal-mark").map(Selection::mark).map(read::withDecimalMark).orElse(read);
  }

  ReadOptions reading() {
    return reading;
  }

  /** The chosen times of the channels at these indices, on one grid. */
  List<Signal> read(Recording recording, List<Integer> indices) {
    List<String> names = recording.channels().stream().map(Channel::name).toList();
    return recording.read(indices.stream().map(i -> selector(names, i)).toList(), from, to);
  }

  /** The chosen pairs, as indices into the recording's channels, in blocks. */
  PairBlocks blocks(Recording recording, int blockChannels) {
    if (!pairs.isEmpty()) {
      return PairBlocks.ofChosen(
          pairs.stream().map(ends -> pairOf(recording, ends)).distinct().toList(), blockChannels);
    }
    List<Integer> indices =
        channels.isEmpty()
            ? IntStream.range(0, recording.channels().size()).boxed().toList()
            : channels.stream().map(name -> indexOf(recording, name)).distinct().toList();
    Checks.require(
        indices.size() >= (takesPairs ? 2 : 1),
        "The recording offers %d channel(s), too few for this method. Leave it out of the input.",
        indices.size());
    return takesPairs
        ? PairBlocks.ofAll(indices, blockChannels)
        : PairBlocks.ofChosen(
            indices.stream().map(index -> new Pair(index, Pair.NONE)).toList(), blockChannels);
  }

  private static Pair pairOf(Recording recording, List<String> ends) {
    Pair pair = new Pair(indexOf(recording, ends.get(0)), indexOf(recording, ends.get(1)));
    Checks.require(
        pair.first() != pair.second(),
        "'%s' and '%s' are the same channel. Pair two different ones.",
        ends.get(0),
        ends.get(1));
    return pair;
  }

  private static int indexOf(Recording recording, String nameOrNumber) {
    Channel found = recording.channel(nameOrNumber);
    List<Channel> all = recording.channels();
    // Channels that are described alike can only have been told apart by number.
    return Collections.frequency(all, found) == 1 || !nameOrNumber.matches("[0-9]{1,9}")
        ? all.indexOf(found)
        : Integer.parseInt(nameOrNumber) - 1;
  }

  /** A channel's number, unless that is the name of another, which the reader would prefer. */
  private static String selector(List<String> names, int index) {
    String number = Integer.toString(index + 1);
    while (names.contains(number) && !names.get(index).equals(number)) {
      number = "0" + number;
    }
    return number;
  }

  private static List<String> ends(String pair) {
    List<String> ends = Stream.of(pair.split(":", -1)).map(String::strip).toList();
    Checks.require(
        ends.size() == 2 && !ends.contains("") && !ends.get(0).equals(ends.get(1)),
        "--pairs holds '%s'. Join two different channels with a colon, as in C3:C4.",
        pair);
    return ends;
  }

  private static char mark(String text) {
    Checks.require(
        text.matches("point|comma"), "--decimal-mark is '%s'. Give point or comma.", text);
    return text.equals("comma") ? ',' : '.';
  }
}
