package io.github.cohtrack.jmh.gate;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A checkout whose jmh module is built. Its benchmarks run on this JVM, with this JVM's flags. */
final class BuiltTree implements Gate.Build {
  private final Path target;
  private final List<String> known;

  BuiltTree(Path root) {
    target = root.resolve("jmh").resolve("target");
    known = jmh("-l").lines().toList();
  }

  @Override
  public Map<String, Cost> apply(String benchmark) {
    if (!known.contains(benchmark)) {
      return Map.of();
    }
    Path json = target.resolve("gate-run.json");
    jmh(
        "^" + Pattern.quote(benchmark) + "$",
        "-foe",
        "true",
        "-prof",
        "gc",
        "-rf",
        "json",
        "-rff",
        json.toString());
    try {
      return costs(Files.readString(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a class path with the benchmarks of one tree, and the library of this one. */
  String classPathWithBenchmarksOf(BuiltTree tree) {
    try {
      String libraries = Files.readString(target.resolve("classpath")).strip();
      return tree.target.resolve("classes") + File.pathSeparator + libraries;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Map<String, Cost> costs(String jmhJson) {
    Map<String, Cost> costs = new HashMap<>();
    for (JsonElement element : JsonParser.parseString(jmhJson).getAsJsonArray()) {
      JsonObject run = element.getAsJsonObject();
      String[] path = run.get("benchmark").getAsString().split("\\.", -1);
      StringBuilder name = new StringBuilder(path[path.length - 2] + "." + path[path.length - 1]);
      if (run.has("params")) {
        run.getAsJsonObject("params")
            .asMap()
            .forEach(
                (key, value) ->
                    name.append(' ').append(key).append('=').append(value.getAsString()));
      }
      JsonObject allocation =
          run.getAsJsonObject("secondaryMetrics").getAsJsonObject("gc.alloc.rate.norm");
      costs.put(
          name.toString(),
          new Cost(least(run.getAsJsonObject("primaryMetric")), least(allocation)));
    }
    return costs;
  }

  private static double least(JsonObject metric) {
    return metric.getAsJsonArray("rawData").asList().stream()
        .flatMap(fork -> fork.getAsJsonArray().asList().stream())
        .mapToDouble(JsonElement::getAsDouble)
        .min()
        .orElseThrow();
  }

  private String jmh(String... arguments) {
    try {
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      command.addAll(List.of("-cp", classPathWithBenchmarksOf(this)));
      command.add("org.openjdk.jmh.Main");
      command.addAll(List.of(arguments));
      Path log = target.resolve("gate-run.log");
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      if (process.waitFor() != 0) {
        throw new IllegalStateException("JMH failed in " + target + ":\n" + Files.readString(log));
      }
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The comparison was interrupted.", e);
    }
  }
}
