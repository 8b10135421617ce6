package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.filter.FlatRuns;
import io.github.cohtrack.internal.filter.RunVisitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cells of a wavelet map that one signal's missing and flat stretches make NaN. */
public final class GapMask {
  /** Shorter flat runs occur by chance in coarsely quantised signals. */
  private static final int SHORTEST_DROPOUT = 128;

  /** A flat run is a dropout only for wavelets of which it lasts this many periods or more. */
  private static final double DROPOUT_PERIODS = 2;

  private final List<Stretch> missing;
  private final List<Stretch> flat;

  /** Flat runs are the normal state of a train of events, and a fault in any other signal. */
  private final boolean eventTrain;

  private GapMask(List<Stretch> missing, List<Stretch> flat, boolean eventTrain) {
    this.missing = missing;
    this.flat = flat;
    this.eventTrain = eventTrain;
  }

  /** The mask for a transform, whose coefficients are simply 0 where the signal is flat. */
  public static GapMask missingIn(CentredSignal record) {
    return new GapMask(record.missing(), List.of(), false);
  }

  /** The mask for coherence, which is 0/0 where a signal is flat. */
  public static GapMask missingOrFlatIn(CentredSignal record, double[] raw, WaveletGrid grid) {
    double shortest = Math.min(SHORTEST_DROPOUT, 2 * grid.scale(grid.rowCount() - 1).cone());
    List<Stretch> flat = new ArrayList<>();
    FlatRuns.forEach(
        raw, (int) Math.max(2, Math.ceil(shortest)), (from, to) -> flat.add(new Stretch(from, to)));
    return new GapMask(record.missing(), flat, !flat.isEmpty() && mostlyRepeats(raw));
  }

  private static boolean mostlyRepeats(double[] raw) {
    int repeats = 0;
    for (int n = 1; n < raw.length; n++) {
      repeats += raw[n] == raw[n - 1] && Double.isFinite(raw[n]) ? 1 : 0;
    }
    return repeats > raw.length / 2;
  }

  /** Whether most samples repeat the one before, so that the flat stretches are its pauses. */
  boolean isEventTrain() {
    return eventTrain;
  }

  /** Sets to 0 the values of a one-row grid whose cone lies wholly in a flat stretch. */
  void zeroPauses(WaveletGrid row, double[]... values) {
    double cone = row.scale(0).cone();
    for (Stretch run : flat) {
      int from = row.sampling().indexFrom(run.from() + cone);
      int to = Math.max(from, row.sampling().indexFrom(run.to() - cone));
      for (double[] part : values) {
        Arrays.fill(part, from, to, 0);
      }
    }
  }

  /**
   * Sets to NaN the affected cells in the rows from {@code fromRow} up to {@code toRow}.
   *
   * @param firstCell where the first time of {@code sampling} starts in the maps
   */
  public void blank(
      WaveletGrid grid,
      int fromRow,
      int toRow,
      Sampling sampling,
      int firstCell,
      double[]... maps) {
    if (missing.isEmpty() && flat.isEmpty()) {
      return;
    }
    int rows = grid.rowCount();
    for (int row = fromRow; row < toRow; row++) {
      int first = firstCell + row;
      RunVisitor blank =
          (from, to) -> {
            for (double[] map : maps) {
              for (int t = from; t < to; t++) {
                map[first + t * rows] = Double.NaN;
              }
            }
          };
      forEachSpoiltRun(grid.scale(row), sampling, blank);
    }
  }

  /** Reports the indices at which a row is affected. Runs may overlap, or be empty. */
  public void forEachSpoiltRun(Scale scale, Sampling sampling, RunVisitor visitor) {
    forEachRun(missing, scale.cone(), sampling, visitor);
    long end = sampling.sample(sampling.count());
    for (int i = firstEndingAfter(flat, (double) sampling.first());
        i < flat.size() && flat.get(i).from() < end;
        i++) {
      Stretch run = flat.get(i);
      double margin = isDropout(run, scale) ? 0 : scale.cone();
      visitor.visit(sampling.indexFrom(run.from() + margin), sampling.indexFrom(run.to() - margin));
    }
  }

  private boolean isDropout(Stretch run, Scale scale) {
    return !eventTrain
        && run.length() >= Math.max(SHORTEST_DROPOUT, DROPOUT_PERIODS / scale.frequency());
  }

  /** Reports, once each, the indices whose samples lie within {@code margin} of a stretch. */
  static void forEachRun(
      List<Stretch> stretches, double margin, Sampling sampling, RunVisitor run) {
    double whole = Math.floor(margin);
    int done = 0;
    for (int i = firstEndingAfter(stretches, sampling.first() - whole);
        i < stretches.size() && done < sampling.count();
        i++) {
      int from = Math.max(done, sampling.indexFrom(stretches.get(i).from() - whole));
      done = sampling.indexFrom(stretches.get(i).to() + whole);
      run.visit(from, done);
    }
  }

  private static int firstEndingAfter(List<Stretch> stretches, double position) {
    int low = 0;
    int high = stretches.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (stretches.get(middle).to() > position) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** One sentence that counts the signals' gaps, or none if they have no gaps. */
  public static List<String> warnings(List<GapMask> gaps, List<String> signalNames) {
    List<String> counts = new ArrayList<>();
    for (int i = 0; i < gaps.size(); i++) {
      count(gaps.get(i).missing, "missing", signalNames.get(i), counts);
      count(gaps.get(i).flat, "flat", signalNames.get(i), counts);
    }
    return counts.isEmpty()
        ? List.of()
        : List.of("Cells at unusable samples are NaN: " + String.join("; ", counts) + ".");
  }

  private static void count(List<Stretch> runs, String fault, String signal, List<String> counts) {
    if (!runs.isEmpty()) {
      int samples = Stretch.total(runs);
      counts.add(
          Checks.format(
              "%s is %s for %d sample%s in %d stretch%s",
              signal,
              fault,
              samples,
              samples == 1 ? "" : "s",
              runs.size(),
              runs.size() == 1 ? "" : "es"));
    }
  }
}
