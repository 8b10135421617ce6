package io.github.cohtrack.coherence;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Lazy;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.ztrack.ZPairs;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Runs a {@link ZTracker} on many pairs of channels, transforming each channel once. Each pair's
 * result is the one that a separate call gives. Immutable and thread-safe.
 */
public final class PairTracker {
  /** A pair object, its index and its place in a tile, in doubles. */
  private static final int BOOKKEEPING_PER_PAIR = 8;

  private final ZTracker tracker;

  /** Empty for all pairs. */
  private final List<ChannelPair> chosen;

  private PairTracker(ZTracker tracker, List<ChannelPair> chosen) {
    this.tracker = tracker;
    this.chosen = chosen;
  }

  /** Tracks every pair, in the order (0, 1), (0, 2), …, (1, 2), …. */
  public static PairTracker withTracker(ZTracker tracker) {
    return new PairTracker(tracker, List.of());
  }

  /** A copy that tracks only these pairs. */
  public PairTracker withPairs(List<ChannelPair> pairs) {
    Checks.require(!pairs.isEmpty(), "The list of pairs is empty. Give at least one.");
    return new PairTracker(tracker, List.copyOf(pairs));
  }

  /** Tracks on the standard engine. */
  public void track(List<Signal> channels, BiConsumer<ChannelPair, TrackedCoherence> consumer) {
    track(channels, consumer, Engine.standard());
  }

  /**
   * Hands each pair's whole result to the consumer, and keeps none. The consumer is called by one
   * of the engine's threads at a time, in no fixed order.
   *
   * @throws io.github.cohtrack.InvalidInputException before any pair is tracked, if the channels in
   *     use differ in rate or length, or one is flat throughout
   */
  public void track(
      List<Signal> channels, BiConsumer<ChannelPair, TrackedCoherence> consumer, Engine engine) {
    List<ChannelPair> pairs = pairsOf(channels.size());
    Segments segments = checkedSegments(channels, pairs);
    Object turn = new Object();
    run(
        channels,
        pairs,
        segments,
        new Band(0, segments.innerBins()),
        engine,
        (result, index) -> {
          synchronized (turn) {
            consumer.accept(pairs.get(index), result);
          }
        });
  }

  /** Tracks a band on the standard engine. */
  public TrackedPairs trackBand(List<Signal> channels, double low, double high) {
    return trackBand(channels, low, high, Engine.standard());
  }

  /** Keeps, for each pair and segment, the mean coherence from {@code low} to {@code high} Hz. */
  public TrackedPairs trackBand(List<Signal> channels, double low, double high, Engine engine) {
    List<ChannelPair> pairs = pairsOf(channels.size());
    Segments segments = checkedSegments(channels, pairs);
    Band band = Band.within(segments.innerFrequencies(), low, high);
    int cells =
        Checks.allocatable(
            "The table of " + pairs.size() + " pairs at " + segments.count() + " times",
            (long) pairs.size() * segments.count(),
            1,
            "Choose fewer pairs, a shorter stretch or longer segments.");
    double[] table = new double[cells];
    AtomicInteger withGaps = new AtomicInteger();
    run(
        channels,
        pairs,
        segments,
        band,
        engine,
        (result, index) -> {
          double[] means = result.coherence().bandMean(low, high);
          boolean gap = false;
          for (int l = 0; l < means.length; l++) {
            table[l * pairs.size() + index] = means[l];
            gap |= Double.isNaN(means[l]);
          }
          withGaps.addAndGet(gap ? 1 : 0);
        });
    return new TrackedPairs(
        segments.times(),
        pairs,
        channels.size(),
        table,
        withGaps.get(),
        tracker
            .model()
            .settings()
            .describe(segments.rate())
            .with("band", low + "," + high)
            .toMap());
  }

  private void run(
      List<Signal> channels,
      List<ChannelPair> pairs,
      Segments segments,
      Band mapped,
      Engine engine,
      ObjIntConsumer<TrackedCoherence> sink) {
    int[] firsts = pairs.stream().mapToInt(ChannelPair::first).toArray();
    int[] seconds = pairs.stream().mapToInt(ChannelPair::second).toArray();
    Lazy<Double> nullLimit = tracker.nullLimit(segments);
    Runtime heap = Runtime.getRuntime();
    // Garbage counts as used here, so never plan on less than an eighth.
    long room = (heap.maxMemory() - heap.totalMemory() + heap.freeMemory()) / 2;
    new ZPairs(tracker.model(), segments, List.copyOf(channels), firsts, seconds)
        .run(
            Math.max(room, heap.maxMemory() / 8),
            mapped,
            engine,
            (run, index) -> sink.accept(new TrackedCoherence(run, nullLimit), index));
  }

  private List<ChannelPair> pairsOf(int channels) {
    if (!chosen.isEmpty()) {
      return chosen;
    }
    Checks.atLeast("The number of channels", channels, 2);
    List<ChannelPair> all =
        new ArrayList<>(
            Checks.allocatable(
                "The list of pairs",
                channels * (channels - 1L) / 2,
                BOOKKEEPING_PER_PAIR,
                "Choose fewer channels or pairs."));
    for (int first = 0; first < channels; first++) {
      for (int second = first + 1; second < channels; second++) {
        all.add(new ChannelPair(first, second));
      }
    }
    return all;
  }

  private Segments checkedSegments(List<Signal> channels, List<ChannelPair> pairs) {
    int[] used =
        pairs.stream().flatMapToInt(p -> IntStream.of(p.first(), p.second())).distinct().toArray();
    for (int channel : used) {
      Checks.require(
          channel < channels.size(),
          "A pair names the channel at index %d, but there are %d channels. Count from 0.",
          channel,
          channels.size());
      Checks.pair(named(channels, used[0]), named(channels, channel));
    }
    return Segments.of(channels.get(used[0]), tracker.model().settings().segmentLength);
  }

  private static Signal named(List<Signal> channels, int index) {
    Signal channel = channels.get(index);
    return channel.name().isEmpty() ? channel.withName("index " + index) : channel;
  }
}
