package io.github.cohtrack.spark.internal;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.ChannelPair;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.Recording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.spark.TaskContext;

/** Reads a block's channels and runs the estimator on its pairs. */
final class BlockAnalyser {
  private final JobSettings job;
  private final Recording recording;
  private final BlockRows rows;

  /** The times at which a channel is sampled. */
  private record Clock(double rate, double start, long samples) {}

  BlockAnalyser(JobSettings job, Recording recording, BlockRows rows) {
    this.job = job;
    this.recording = recording;
    this.rows = rows;
  }

  /**
   * Channels that are read together are brought to the slowest one's rate. So only pairs with the
   * same two clocks are read together, and each gets the samples that it would get alone.
   */
  void analyse(List<Pair> pairs) {
    List<Clock> clocks =
        recording.channels().stream()
            .map(c -> new Clock(c.rate(), c.start(), c.samples()))
            .toList();
    Map<List<Clock>, List<Pair>> groups = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      List<Clock> key = pair.members().mapToObj(clocks::get).toList();
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(pair);
    }
    groups.values().forEach(this::analyseTogether);
    rows.requireSomeUse(Set.copyOf(clocks).size() == 1);
  }

  private void analyseTogether(List<Pair> pairs) {
    List<Integer> channels = channelsOf(pairs);
    List<Signal> signals;
    try {
      signals = job.selection().read(recording, channels);
    } catch (InvalidInputException refusal) {
      analyseReadable(pairs, refusal);
      return;
    }
    Map<Integer, InvalidInputException> dead = new HashMap<>();
    for (int i = 0; i < signals.size(); i++) {
      try {
        Checks.varies(signals.get(i), "a channel");
      } catch (InvalidInputException flat) {
        dead.put(channels.get(i), flat);
      }
    }
    List<Pair> live = without(dead, pairs);
    if (!live.isEmpty()) {
      estimate(signals, channels, live);
    }
  }

  /** Finds out whether single channels are to blame for a refusal, and goes on without them. */
  private void analyseReadable(List<Pair> pairs, InvalidInputException refusal) {
    if (!Failure.isLasting(refusal)) {
      throw refusal;
    }
    Map<Integer, InvalidInputException> unreadable = new HashMap<>();
    for (int channel : channelsOf(pairs)) {
      try {
        job.selection().read(recording, List.of(channel));
      } catch (InvalidInputException alone) {
        unreadable.put(channel, alone);
      }
    }
    long reasons = unreadable.values().stream().map(Throwable::getMessage).distinct().count();
    boolean allAlike = reasons == 1 && unreadable.size() == channelsOf(pairs).size();
    if (reasons == 0 || allAlike) {
      pairs.forEach(pair -> rows.refuse(pair, refusal));
      return;
    }
    List<Pair> rest = without(unreadable, pairs);
    if (!rest.isEmpty()) {
      analyseTogether(rest);
    }
  }

  private List<Pair> without(Map<Integer, InvalidInputException> bad, List<Pair> pairs) {
    List<Pair> rest = new ArrayList<>();
    for (Pair pair : pairs) {
      InvalidInputException reason = bad.getOrDefault(pair.first(), bad.get(pair.last()));
      if (reason == null) {
        rest.add(pair);
      } else {
        rows.loseToChannel(pair, reason);
      }
    }
    return rest;
  }

  @SuppressWarnings("deprecation") // Spark 4.0 has no other way to ask for a task's cores.
  private void estimate(List<Signal> signals, List<Integer> channels, List<Pair> pairs) {
    TaskContext task = TaskContext.get();
    Engine engine = Engine.standard().withThreads(Math.max(1, task.cpus()));
    BiConsumer<Pair, Result> finished =
        (pair, result) -> {
          if (task.isInterrupted()) {
            throw new CancellationException();
          }
          rows.accept(pair, result);
        };
    if (pairs.get(0).second() == Pair.NONE) {
      for (Pair single : pairs) {
        try {
          Signal signal = signals.get(channels.indexOf(single.first()));
          finished.accept(single, job.analysis().run(List.of(signal), List.of(), engine));
        } catch (InvalidInputException refusal) {
          rows.refuse(single, refusal);
        }
      }
      return;
    }
    Function<ChannelPair, Pair> inRecording =
        places -> new Pair(channels.get(places.first()), channels.get(places.second()));
    job.analysis()
        .runPairs(
            signals,
            pairs.stream()
                .map(
                    pair ->
                        new ChannelPair(
                            channels.indexOf(pair.first()), channels.indexOf(pair.second())))
                .toList(),
            engine,
            (places, result) -> finished.accept(inRecording.apply(places), result),
            (places, refusal) -> rows.refuse(inRecording.apply(places), refusal));
  }

  private static List<Integer> channelsOf(List<Pair> pairs) {
    return pairs.stream().flatMapToInt(Pair::members).distinct().boxed().toList();
  }
}
