package io.github.cohtrack.internal.ztrack;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.segment.Conditioning;
import io.github.cohtrack.internal.segment.PairableSpectra;
import io.github.cohtrack.internal.segment.SegmentSource;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.whiten.SegmentChannel;
import io.github.cohtrack.internal.whiten.Treatment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The z-tracker over many pairs, with each channel prepared and transformed once. If the spectra of
 * all channels would crowd the heap, pairs are taken in tiles, and only two groups of channels are
 * held.
 */
public final class ZPairs {
  /**
   * Each side of a group of pairs holds about this many doubles (3 MB), which should stay in the L3
   * cache.
   */
  private static final long CACHED_VALUES = 3 << 17;

  private final ZModel model;
  private final Segments segments;
  private final int channelCount;
  private final int[] firsts;
  private final int[] seconds;

  /**
   * Each channel as it is prepared for being the first of a pair, or the second. It is null where
   * no pair uses it so.
   */
  private final @Nullable SegmentChannel[] asFirst;

  private final @Nullable SegmentChannel[] asSecond;

  /** Receives each pair's number, spectra and run, from several threads at once. */
  public interface Sink {
    void accept(int index, ZPair pair, ZRun run);
  }

  private record Source(SegmentChannel channel, Treatment treatment) {}

  /** Prepares the channels that the pairs name. */
  public ZPairs(
      ZModel model,
      Segments segments,
      List<Signal> channels,
      int[] firsts,
      int[] seconds,
      Engine engine) {
    this.model = model;
    this.segments = segments;
    channelCount = channels.size();
    this.firsts = firsts;
    this.seconds = seconds;
    ZRun.checkFits(model, segments);
    ZSettings settings = model.settings();
    if (settings.first.equals(settings.second)) {
      IntStream used = IntStream.concat(Arrays.stream(firsts), Arrays.stream(seconds));
      asFirst = prepare(channels, used, settings.first, engine);
      asSecond = asFirst;
    } else {
      asFirst = prepare(channels, Arrays.stream(firsts), settings.first, engine);
      asSecond = prepare(channels, Arrays.stream(seconds), settings.second, engine);
    }
  }

  /** The two channels of the pair with this number. */
  public List<SegmentChannel> channelsOf(int pair) {
    return List.of(first(pair), second(pair));
  }

  /** Every channel that a pair names. */
  public List<SegmentChannel> channels() {
    return Stream.concat(Arrays.stream(asFirst), Arrays.stream(asSecond))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Tracks every pair. Only the frequencies in {@code mapped} hold coherence. */
  public void run(Band mapped, Engine engine, Sink sink) {
    Runtime heap = Runtime.getRuntime();
    // Garbage counts as used here, so never plan on less than an eighth.
    long free = (heap.maxMemory() - heap.totalMemory() + heap.freeMemory()) / 2;
    run(Math.max(free, heap.maxMemory() / 8), mapped, engine, sink);
  }

  /** Tracks every pair, holding about this many bytes of spectra at most. */
  public void run(long bytesForSpectra, Band mapped, Engine engine, Sink sink) {
    Map<Source, PairableSpectra> held = new ConcurrentHashMap<>();
    int done = 0;
    for (List<Integer> tile : tiles(bytesForSpectra)) {
      transformChannelsOf(tile, held, engine);
      double from = (double) done / firsts.length;
      done += tile.size();
      Parallel.run(
          Parallel.stage(engine, from, (double) done / firsts.length),
          tile.size(),
          () -> {
            Engine serial = Parallel.serial(engine);
            return task -> {
              int index = tile.get(task);
              PairableSpectra x =
                  Objects.requireNonNull(held.get(sourceOf(first(index), second(index))));
              PairableSpectra y =
                  Objects.requireNonNull(held.get(sourceOf(second(index), first(index))));
              ZPair pair = new ZPair(model, segments, x, y);
              sink.accept(index, pair, pair.track(mapped, serial));
            };
          });
    }
  }

  private @Nullable SegmentChannel[] prepare(
      List<Signal> channels, IntStream named, Conditioning conditioning, Engine engine) {
    int[] used = named.distinct().toArray();
    SegmentChannel.Maker maker = model.settings().channelMaker(segments);
    @Nullable SegmentChannel[] prepared = new SegmentChannel[channels.size()];
    Engine serial = Parallel.serial(engine);
    Parallel.run(
        engine.withProgress(share -> {}),
        used.length,
        () ->
            task ->
                prepared[used[task]] =
                    maker.prepare(channels.get(used[task]), conditioning, serial));
    return prepared;
  }

  /** Groups the pairs' numbers so that the spectra which each group needs fit the given memory. */
  private Collection<List<Integer>> tiles(long bytesForSpectra) {
    long perSource = PairableSpectra.checkedSize(segments, model.settings().tapers);
    long fitting = bytesForSpectra / (perSource * Double.BYTES);
    long sources = (long) channelCount * (asFirst == asSecond ? 1 : 2);
    long group = sources <= fitting ? channelCount : Math.max(1, fitting / 2);
    Map<Long, List<Integer>> tiles = new TreeMap<>();
    for (int pair = 0; pair < firsts.length; pair++) {
      long key = firsts[pair] / group * channelCount + seconds[pair] / group;
      tiles.computeIfAbsent(key, unused -> new ArrayList<>()).add(pair);
    }
    // Within a tile, a few channels at a time are paired up, while their spectra are in cache.
    long near = Math.max(1, CACHED_VALUES / perSource);
    Comparator<Integer> order =
        Comparator.comparingLong(pair -> firsts[pair] / near * channelCount + seconds[pair] / near);
    tiles.values().forEach(tile -> tile.sort(order));
    return tiles.values();
  }

  private void transformChannelsOf(
      List<Integer> tile, Map<Source, PairableSpectra> held, Engine engine) {
    Set<Source> needed = new HashSet<>();
    for (int pair : tile) {
      needed.add(sourceOf(first(pair), second(pair)));
      needed.add(sourceOf(second(pair), first(pair)));
    }
    held.keySet().retainAll(needed);
    List<Source> missing = needed.stream().filter(source -> !held.containsKey(source)).toList();
    Parallel.run(
        engine.withProgress(share -> {}),
        missing.size(),
        () -> {
          Engine serial = Parallel.serial(engine);
          return task -> {
            Source source = missing.get(task);
            SegmentSource samples = source.channel.treated(source.treatment, serial);
            held.put(source, model.spectraOf(samples, segments, serial));
          };
        });
  }

  private static Source sourceOf(SegmentChannel channel, SegmentChannel partner) {
    return new Source(channel, channel.treatmentFor(partner));
  }

  private SegmentChannel first(int pair) {
    return Objects.requireNonNull(asFirst[firsts[pair]]);
  }

  private SegmentChannel second(int pair) {
    return Objects.requireNonNull(asSecond[seconds[pair]]);
  }
}
