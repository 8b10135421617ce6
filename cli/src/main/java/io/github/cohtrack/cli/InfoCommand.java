package io.github.cohtrack.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Channel;
import io.github.cohtrack.io.Event;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.io.internal.Labels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "info", description = "List a recording's channels and events.")
final class InfoCommand extends BaseCommand {
  private static final int MOST_EVENT_LABELS = 40;

  @Mixin final InputOptions source = new InputOptions();

  @Option(names = "--json", description = "Print JSON, with every event.")
  boolean json;

  @Override
  void run(Console console) {
    try (Recording recording = source.open()) {
      List<String> lines = json ? List.of(json(recording)) : text(recording);
      console.report(recording.notes(), recording.warnings());
      lines.forEach(console.out()::println);
    }
  }

  private static List<String> text(Recording recording) {
    List<Channel> channels = recording.channels();
    List<Event> events = recording.events();
    List<String> lines = new ArrayList<>();
    lines.add(
        Checks.format(
            "%s: %d channel(s), %d event(s)", recording.format(), channels.size(), events.size()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("number", "name", "rate (Hz)", "samples", "start (s)", "length (s)", "unit"));
    for (Channel channel : channels) {
      rows.add(
          List.of(
              String.valueOf(rows.size()),
              channel.name(),
              known(channel.rate()),
              String.valueOf(channel.samples()),
              known(channel.start()),
              known(channel.samples() / channel.rate()),
              channel.unit()));
    }
    lines.addAll(table(rows));
    if (!events.isEmpty()) {
      lines.addAll(eventTable(events));
    }
    return lines;
  }

  private static List<String> eventTable(List<Event> events) {
    Map<String, List<Event>> byLabel =
        events.stream().collect(groupingBy(Event::label, LinkedHashMap::new, toList()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("event", "count", "first (s)", "last (s)"));
    for (List<Event> same : byLabel.values().stream().limit(MOST_EVENT_LABELS).toList()) {
      rows.add(
          List.of(
              same.get(0).label(),
              String.valueOf(same.size()),
              known(same.get(0).onset()),
              known(same.get(same.size() - 1).onset())));
    }
    List<String> lines = table(rows);
    if (byLabel.size() > MOST_EVENT_LABELS) {
      lines.add("and " + (byLabel.size() - MOST_EVENT_LABELS) + " more labels; --json lists all");
    }
    return lines;
  }

  private static String known(double value) {
    return Double.isNaN(value) ? "unknown" : Checks.format("%s", value);
  }

  /** Aligned columns, after a blank line. */
  private static List<String> table(List<List<String>> rows) {
    String layout =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1))
            .mapToObj(width -> "%-" + width + "s")
            .collect(joining("  "));
    List<String> lines = new ArrayList<>(List.of(""));
    rows.forEach(row -> lines.add(Labels.printable(Checks.format(layout, row.toArray())).strip()));
    return lines;
  }

  private static String json(Recording recording) {
    List<String> channels = recording.channels().stream().map(InfoCommand::json).toList();
    List<String> events = recording.events().stream().map(InfoCommand::json).toList();
    return Checks.format(
        "{\n  \"format\": %s,\n  \"channels\": %s,\n  \"events\": %s,\n  \"notes\": %s\n}",
        Labels.json(recording.format()),
        array(channels),
        array(events),
        array(recording.notes().stream().map(Labels::json).toList()));
  }

  private static String json(Channel channel) {
    return Checks.format(
        "{\"name\": %s, \"rate\": %s, \"samples\": %d, \"unit\": %s, \"start\": %s}",
        Labels.json(channel.name()),
        exact(channel.rate()),
        channel.samples(),
        Labels.json(channel.unit()),
        exact(channel.start()));
  }

  private static String json(Event event) {
    return Checks.format(
        "{\"onset\": %s, \"duration\": %s, \"label\": %s}",
        exact(event.onset()), exact(event.duration()), Labels.json(event.label()));
  }

  private static String array(List<String> items) {
    return items.isEmpty() ? "[]" : "[\n    " + String.join(",\n    ", items) + "\n  ]";
  }

  private static String exact(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "null";
  }
}
