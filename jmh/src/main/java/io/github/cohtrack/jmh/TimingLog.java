package io.github.cohtrack.jmh;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import io.github.cohtrack.jmh.Timings.Timing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Keeps every round of every benchmark in a file as soon as it is timed, so that a long run can be
 * resumed, or done in parts.
 */
final class TimingLog {
  /**
   * One round of one benchmark, at all its parameters.
   *
   * @param jvm the version and flags; timings of different JVMs are never mixed
   * @param build tells one build of the code from another
   */
  private record Round(String jvm, String build, String benchmark, List<Timing> timings) {}

  private final Path file;
  private final String jvm;
  private final String build;
  private final List<Round> rounds = new ArrayList<>();

  TimingLog(Path file, String jvm, String build) {
    this.file = file;
    this.jvm = jvm;
    this.build = build;
    if (Files.exists(file)) {
      try {
        for (String line : Files.readAllLines(file)) {
          rounds.add(new Gson().fromJson(line, Round.class));
        }
      } catch (IOException | JsonParseException e) {
        throw new IllegalStateException("Cannot read the timings in " + file + ". Delete it.", e);
      }
    }
  }

  int roundsOf(String benchmark) {
    return select(List.of(benchmark)).size();
  }

  void add(String benchmark, List<Timing> timings) {
    rounds.add(new Round(jvm, build, benchmark, timings));
    save();
  }

  void forget(Collection<String> benchmarks) {
    rounds.removeAll(select(benchmarks));
    save();
  }

  /** Returns the best round of each of these benchmarks, at each set of parameters. */
  List<Timing> best(Collection<String> benchmarks) {
    return Timings.best(select(benchmarks).stream().flatMap(r -> r.timings().stream()).toList());
  }

  /** Returns those of the benchmarks that have a round from another build. */
  List<String> fromOtherBuilds(Collection<String> benchmarks) {
    return select(benchmarks).stream()
        .filter(round -> !round.build().equals(build))
        .map(Round::benchmark)
        .distinct()
        .toList();
  }

  private List<Round> select(Collection<String> benchmarks) {
    return rounds.stream()
        .filter(round -> round.jvm().equals(jvm) && benchmarks.contains(round.benchmark()))
        .toList();
  }

  /** Replaces the file in one step, since the run may be stopped at any moment. */
  private void save() {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Path draft = file.resolveSibling(file.getFileName() + ".tmp");
      Files.write(draft, rounds.stream().map(new Gson()::toJson).toList());
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
