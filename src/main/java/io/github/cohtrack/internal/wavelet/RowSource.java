package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.whiten.EventTrain;
import java.util.List;
import java.util.Optional;

/** A signal made ready for its {@link ThinnedRow}s, with its missing and flat stretches found. */
public final class RowSource {
  private final Signal signal;
  private final CentredSignal record;
  private final GapMask gaps;

  /** The pauses of a train of events. They are data and no gaps, and their coefficients are 0. */
  private final Optional<GapMask> pauses;

  public RowSource(Signal signal, double highestHertz) {
    this.signal = signal;
    record = CentredSignal.of(signal.samples());
    GapMask found = GapMask.missingOrFlatIn(record, signal.samples(), everySample(highestHertz));
    boolean train = found.isEventTrain() && EventTrain.of(signal.samples()).isPresent();
    gaps = train ? GapMask.missingIn(record) : found;
    pauses = train ? Optional.of(found) : Optional.empty();
  }

  public CentredSignal record() {
    return record;
  }

  /** The signal with NaN in the flat stretches that even the row at {@code hertz} cannot bridge. */
  public Signal withoutDropouts(double hertz) {
    double[] raw = signal.samples();
    double[] samples = raw.clone();
    WaveletGrid grid = everySample(hertz);
    gaps.blank(grid, 0, 1, grid.sampling(), 0, samples);
    for (int n = 0; n < raw.length; n++) {
      // The mask also blanks good samples around each missing one. Restore all but the flat runs.
      if (n == 0 || raw[n] != raw[n - 1]) {
        samples[n] = raw[n];
      }
    }
    return Signal.of(samples, signal.rate()).withName(signal.name());
  }

  /** One sentence that counts the gaps of both signals, or none. */
  public static List<String> warnings(RowSource x, RowSource y) {
    return GapMask.warnings(
        List.of(x.gaps, y.gaps),
        List.of(
            Checks.describe(x.signal, "the first signal"),
            Checks.describe(y.signal, "the second signal")));
  }

  /** Marks the gaps in a row of this signal or of a surrogate, and the pauses in its own. */
  void maskGaps(CentredSignal transformed, WaveletGrid row, double[] re, double[] im) {
    if (transformed == record) {
      // The removed mean leaves a faint constant in a pause, which would look like coupling between
      // two trains.
      pauses.ifPresent(found -> found.zeroPauses(row, re, im));
    }
    gaps.blank(row, 0, 1, row.sampling(), 0, re, im);
  }

  private WaveletGrid everySample(double hertz) {
    return ThinnedRow.grid(signal, hertz, new Sampling(0, 1, signal.length()));
  }
}
