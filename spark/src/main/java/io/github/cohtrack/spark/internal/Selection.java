package io.github.cohtrack.spark.internal;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Channel;
import io.github.cohtrack.io.ReadOptions;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.method.Arguments;
import io.github.cohtrack.method.Option;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings that say how to read a recording, and which channels and times to take. */
final class Selection {
  private enum DecimalMark {
    POINT,
    COMMA
  }

  private static final Option<List<String>> CHANNELS =
      Option.ofTexts("channels", "NAME", "Only these channels, by name or number")
          .withDefaultInWords("all");
  private static final Option<List<List<String>>> PAIRS =
      Option.ofChannelPairs("pairs", "Only these pairs")
          .withDefaultInWords("all pairs of the channels");
  private static final Option<Double> FROM = Option.ofNumber("from", "S", "Start at this time");
  private static final Option<Double> TO = Option.ofNumber("to", "S", "End before this time");
  private static final Option<Double> RATE =
      Option.ofNumber("rate", "HZ", "The sampling rate, where a file has none");
  private static final Option<String> TIME_UNIT =
      Option.ofText("time-unit", "UNIT", "The unit of a time column, such as s or ms");
  private static final Option<String> SPIKE_UNIT =
      Option.ofText("spike-unit", "UNIT", "Read the files as spike times in this unit");
  private static final Option<DecimalMark> DECIMAL_MARK =
      Option.ofChoice(
          "decimal-mark",
          "MARK",
          "The decimal mark, where text leaves it unclear",
          DecimalMark.class);

  private final boolean takesPairs;
  private final List<String> channels;
  private final List<List<String>> pairs;
  private final double from;
  private final double to;
  private final ReadOptions reading;

  Selection(Arguments arguments, boolean takesPairs) {
    this.takesPairs = takesPairs;
    channels = arguments.find(CHANNELS).orElse(List.of());
    pairs = arguments.find(PAIRS).orElse(List.of());
    Checks.require(
        channels.isEmpty() || pairs.isEmpty(),
        "`pairs` and `channels` both choose channels. Give one of them.");
    Checks.require(
        !takesPairs || Set.copyOf(channels).size() != 1,
        "`channels` names one channel, which makes no pair. Give two or more.");
    from = arguments.find(FROM).orElse(Double.NEGATIVE_INFINITY);
    to = arguments.find(TO).orElse(Double.POSITIVE_INFINITY);
    Checks.require(from < to, "`from` is %s s and `to` is %s s. Start before the end.", from, to);
    ReadOptions read = arguments.apply(ReadOptions.standard(), RATE, ReadOptions::withRate);
    read = arguments.apply(read, TIME_UNIT, ReadOptions::withTimeUnit);
    read = arguments.apply(read, SPIKE_UNIT, ReadOptions::withSpikeUnit);
    reading =
        arguments.apply(
            read,
            DECIMAL_MARK,
            (r, mark) -> r.withDecimalMark(mark == DecimalMark.COMMA ? ',' : '.'));
  }

  static List<Option<?>> options(boolean takesPairs) {
    return Stream.<Option<?>>of(
            CHANNELS, PAIRS, FROM, TO, RATE, TIME_UNIT, SPIKE_UNIT, DECIMAL_MARK)
        .filter(option -> takesPairs || !option.equals(PAIRS))
        .toList();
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
}
