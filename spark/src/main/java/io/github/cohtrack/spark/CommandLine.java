package io.github.cohtrack.spark;

import io.github.cohtrack.internal.Checks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The job's arguments: {@code METHOD INPUT... --out FOLDER [--name value]...}. */
record CommandLine(CoherenceJob job, List<String> inputs, String output) {
  private static final Set<String> FLAGS = Set.of("causal", "phase-only", "whole-record");
  private static final Set<String> FOR_SIDES = Set.of("rectify", "detrend");
  private static final Set<String> SIDES = Set.of("none", "first", "second", "both");

  static CommandLine parse(List<String> arguments) {
    Deque<String> rest = new ArrayDeque<>(arguments);
    List<String> plain = new ArrayList<>();
    Map<String, String> settings = new HashMap<>();
    while (!rest.isEmpty()) {
      String argument = rest.pop();
      if (argument.startsWith("--")) {
        String[] parts = argument.substring(2).split("=", 2);
        String value = parts.length == 2 ? parts[1] : valueOf(parts[0], rest);
        Checks.require(
            settings.put(parts[0], value) == null, "--%s is given twice. Give it once.", parts[0]);
      } else {
        plain.add(argument);
      }
    }
    Checks.require(plain.size() >= 2, "Give a method, then a folder, file or glob. See --help.");
    String output = settings.remove("out");
    String blockChannels = settings.remove("block-channels");
    CoherenceJob job = CoherenceJob.withMethod(plain.get(0)).withSettings(settings);
    if (blockChannels != null) {
      Options own = new Options(Map.of("block-channels", blockChannels));
      job = job.withBlockChannels(own.integer("block-channels").orElseThrow());
    }
    if (output == null) {
      throw Checks.invalid("There is no --out. Give the folder for the tables.");
    }
    return new CommandLine(job, List.copyOf(plain.subList(1, plain.size())), output);
  }

  private static String valueOf(String name, Deque<String> rest) {
    if (FLAGS.contains(name)) {
      return "true";
    }
    if (FOR_SIDES.contains(name) && (rest.isEmpty() || !SIDES.contains(rest.peek()))) {
      return "both";
    }
    Checks.require(
        !rest.isEmpty() && !rest.peek().startsWith("--"),
        "--%s has no value. Give one after it, or see --help.",
        name);
    return rest.pop();
  }
}
