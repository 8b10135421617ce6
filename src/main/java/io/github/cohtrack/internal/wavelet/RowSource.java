package io.github.cohtrack.internal.wavelet;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import java.util.List;

/** A signal made ready for its {@link ThinnedRow}s, with its missing and flat stretches found. */
public final class RowSource {
  private final Signal signal;
  private final Centred record;
  private final Gaps gaps;

  public RowSource(Signal signal, double highestHertz) {
    this.signal = signal;
    record = Centred.of(signal.samples());
    gaps = Gaps.missingOrFlatIn(record, signal.samples(), everySample(highestHertz));
  }

  public Centred record() {
    return record;
  }

  /** The signal with NaN in the flat stretches that even the row at {@code hertz} cannot bridge. */
  public Signal withoutDropouts(double hertz) {
    double[] raw = signal.samples();
    double[] samples = raw.clone();
    Grid grid = everySample(hertz);
    gaps.blank(grid, grid.sampling(), samples);
    for (int n = 0; n < raw.length; n++) {
      // That also blanked good samples around each missing one.
      if (n == 0 || raw[n] != raw[n - 1]) {
        samples[n] = raw[n];
      }
    }
    return Signal.of(samples, signal.rate()).withName(signal.name());
  }

  /** One sentence that counts the gaps of both signals, or none. */
  public static List<String> warnings(RowSource x, RowSource y) {
    return Gaps.warnings(
        List.of(x.gaps, y.gaps),
        List.of(
            Checks.describe(x.signal, "the first signal"),
            Checks.describe(y.signal, "the second signal")));
  }

  Gaps gaps() {
    return gaps;
  }

  private Grid everySample(double hertz) {
    return ThinnedRow.grid(signal, hertz, new Sampling(0, 1, signal.length()));
  }
}
