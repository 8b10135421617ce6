package io.github.cohtrack.internal.ztrack;

import static io.github.cohtrack.internal.kernel.Kernels.LANES;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.segment.Conditioning;
import io.github.cohtrack.internal.segment.SegmentTransform;
import io.github.cohtrack.internal.segment.Segments;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * The z-tracker over many pairs, with each channel transformed once. If the spectra of all channels
 * would crowd the heap, pairs are taken in tiles, and only two groups of channels are held.
 */
public final class ZPairs {
  /** Three megabytes of spectra for each side of a pair: a share of L3 that can be counted on. */
  private static final long CACHED_VALUES = 3 << 17;

  private final ZModel model;
  private final Segments segments;
  private final List<Signal> channels;
  private final int[] firsts;
  private final int[] seconds;

  /** For each channel in use, the spectra of each block of segments. */
  private final Map<Source, double[][]> held = new ConcurrentHashMap<>();

  private record Source(int channel, Conditioning conditioning) {}

  public ZPairs(
      ZModel model, Segments segments, List<Signal> channels, int[] firsts, int[] seconds) {
    this.model = model;
    this.segments = segments;
    this.channels = channels;
    this.firsts = firsts;
    this.seconds = seconds;
    ZRun.checkFits(model, segments);
  }

  /**
   * Hands each pair's run and number to {@code sink}, from several threads at once. Only the
   * frequencies in {@code mapped} hold coherence.
   */
  public void run(long bytesForSpectra, Band mapped, Engine engine, ObjIntConsumer<ZRun> sink) {
    int done = 0;
    for (List<Integer> tile : tiles(bytesForSpectra)) {
      transformChannelsOf(tile, engine);
      double from = (double) done / firsts.length;
      done += tile.size();
      Parallel.run(
          Parallel.stage(engine, from, (double) done / firsts.length),
          tile.size(),
          () -> {
            SingleSegmentZ worker = new SingleSegmentZ(model, engine.fft());
            Engine serial = Parallel.serial(engine);
            double[] blockZ = new double[LANES * segments.innerBins()];
            return task ->
                sink.accept(track(tile.get(task), worker, blockZ, mapped, serial), tile.get(task));
          });
    }
  }

  private Collection<List<Integer>> tiles(long bytesForSpectra) {
    ZSettings settings = model.settings();
    long perSource = 2L * ((settings.tapers + 1) / 2) * segments.length() * LANES * blocks();
    Checks.allocatable("One pair's spectra", perSource, 2, "Analyse a shorter stretch.");
    long fitting = bytesForSpectra / (perSource * Double.BYTES);
    long sources = (long) channels.size() * (settings.first.equals(settings.second) ? 1 : 2);
    long group = sources <= fitting ? channels.size() : Math.max(1, fitting / 2);
    Map<Long, List<Integer>> tiles = new TreeMap<>();
    for (int pair = 0; pair < firsts.length; pair++) {
      long key = firsts[pair] / group * channels.size() + seconds[pair] / group;
      tiles.computeIfAbsent(key, unused -> new ArrayList<>()).add(pair);
    }
    // Within a tile, a few channels at a time are paired up, while their spectra are in cache.
    long near = Math.max(1, CACHED_VALUES / perSource);
    Comparator<Integer> order =
        Comparator.comparingLong(
            pair -> firsts[pair] / near * channels.size() + seconds[pair] / near);
    tiles.values().forEach(tile -> tile.sort(order));
    return tiles.values();
  }

  private void transformChannelsOf(List<Integer> tile, Engine engine) {
    Set<Source> needed = new HashSet<>();
    for (int pair : tile) {
      needed.add(first(pair));
      needed.add(second(pair));
    }
    held.keySet().retainAll(needed);
    List<Source> missing = needed.stream().filter(source -> !held.containsKey(source)).toList();
    Parallel.run(
        engine.withProgress(share -> {}),
        missing.size(),
        () -> {
          SegmentTransform transform = model.newTransform(engine.fft());
          return task -> held.put(missing.get(task), spectra(missing.get(task), transform));
        });
  }

  private double[][] spectra(Source source, SegmentTransform transform) {
    double[] samples = channels.get(source.channel()).samples();
    double[][] spectra = new double[blocks()][];
    for (int block = 0; block < spectra.length; block++) {
      spectra[block] = transform.newSpectra();
      int start = block * LANES * segments.length();
      transform.transform(
          samples, start, sizeOf(block, segments), source.conditioning(), spectra[block]);
    }
    return spectra;
  }

  /** A block's z goes straight into the filter, and so never leaves the cache. */
  private ZRun track(int pair, SingleSegmentZ worker, double[] blockZ, Band mapped, Engine serial) {
    double[][] x = Objects.requireNonNull(held.get(first(pair)));
    double[][] y = Objects.requireNonNull(held.get(second(pair)));
    int bins = segments.innerBins();
    Consumer<ZFilter> forwardPass =
        filter -> {
          for (int block = 0; block < x.length; block++) {
            int count = sizeOf(block, segments);
            worker.fromSpectra(x[block], y[block], count, blockZ, 0);
            for (int row = 0; row < count; row++) {
              filter.step(blockZ, row * bins, block * LANES + row);
            }
          }
        };
    return ZRun.ofForwardPass(
        model, segments, forwardPass, wholeZ(model, segments, x, y), mapped, serial);
  }

  /** Static, so that a result that is kept holds on to its own two channels only. */
  private static Supplier<double[][]> wholeZ(
      ZModel model, Segments segments, double[][] x, double[][] y) {
    return () -> {
      SingleSegmentZ worker = new SingleSegmentZ(model, FftBackend.standard());
      int bins = segments.innerBins();
      double[][] z = new double[segments.tasks()][];
      for (int task = 0; task < z.length; task++) {
        int first = segments.firstOfTask(task);
        int count = segments.firstOfTask(task + 1) - first;
        z[task] = new double[count * bins];
        for (int row = 0; row < count; row += LANES) {
          int block = (first + row) / LANES;
          worker.fromSpectra(x[block], y[block], sizeOf(block, segments), z[task], row * bins);
        }
      }
      return z;
    };
  }

  private Source first(int pair) {
    return new Source(firsts[pair], model.settings().first);
  }

  private Source second(int pair) {
    return new Source(seconds[pair], model.settings().second);
  }

  private int blocks() {
    return (segments.count() - 1) / LANES + 1;
  }

  private static int sizeOf(int block, Segments segments) {
    return Math.min(LANES, segments.count() - block * LANES);
  }
}
