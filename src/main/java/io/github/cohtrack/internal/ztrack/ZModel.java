package io.github.cohtrack.internal.ztrack;

import io.github.cohtrack.Engine;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.segment.PairableSpectra;
import io.github.cohtrack.internal.segment.SegmentSource;
import io.github.cohtrack.internal.segment.SegmentTransform;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.signal.Slepian;
import org.jspecify.annotations.Nullable;

/** A z-tracker's settings, with the tapers and tables that follow from them. Thread-safe. */
public final class ZModel {
  /** A 95% limit lies this many standard deviations from the estimate. */
  public static final double LIMIT = 1.96;

  private final ZSettings settings;
  private final double[][] tapers;
  private final BiasTables tables;

  /** The latest null limit. It does not depend on the signals, so records of one shape share it. */
  private @Nullable NullLimit nullLimit;

  public ZModel(ZSettings settings) {
    this.settings = settings;
    tapers = Slepian.tapers(settings.segmentLength, (settings.tapers + 1) / 2.0, settings.tapers);
    tables = BiasTables.forTapers(settings.tapers);
  }

  public ZSettings settings() {
    return settings;
  }

  /**
   * Returns the 95% point of the tracked coherence of unrelated white noises with these segments.
   */
  public synchronized double nullLimit(Segments record) {
    if (nullLimit == null || !nullLimit.holdsFor(record)) {
      nullLimit = new NullLimit(this, record);
    }
    return nullLimit.value;
  }

  BiasTables tables() {
    return tables;
  }

  SegmentTransform newTransform(FftBackend fft) {
    return new SegmentTransform(tapers, fft);
  }

  PairableSpectra spectraOf(SegmentSource source, Segments segments, Engine engine) {
    return PairableSpectra.of(source, segments, tapers, engine);
  }

  /** Maps tracked z to coherence, in place. NaN stays NaN. */
  void toCoherence(double[] z, int at, int count) {
    tables.coherence().apply(z, at, count);
  }

  /** Does so for a band of the rows from {@code first} up to {@code end} of a map. */
  void toCoherence(double[] z, int bins, int first, int end, Band band) {
    if (band.count() == bins) {
      toCoherence(z, first * bins, (end - first) * bins);
      return;
    }
    for (int row = first; row < end; row++) {
      toCoherence(z, row * bins + band.from(), band.count());
    }
  }

  /**
   * Maps rows of tracked z, in place, to the limit that lies {@code deviations} standard deviations
   * off the estimate.
   *
   * @param variances one for each row, of which {@code first} up to {@code end} are mapped
   */
  void toLimit(double[] z, int bins, double[] variances, int first, int end, double deviations) {
    if (settings.paperLimits) {
      toCoherence(z, first * bins, (end - first) * bins);
    }
    for (int row = first; row < end; row++) {
      double shift = deviations * Math.sqrt(variances[row]);
      if (settings.paperLimits) {
        shiftUnbiased(z, row * bins, bins, Math.tanh(shift));
      } else {
        for (int i = row * bins; i < (row + 1) * bins; i++) {
          z[i] += shift;
        }
      }
    }
    if (!settings.paperLimits) {
      toCoherence(z, first * bins, (end - first) * bins);
    }
  }

  /** Replaces each tanh(z)² by tanh(z + shift)², by the addition formula. */
  private static void shiftUnbiased(double[] coherence, int at, int count, double tanhShift) {
    for (int i = at; i < at + count; i++) {
      double coherency = Math.sqrt(coherence[i]);
      double moved = Math.max(0, (coherency + tanhShift) / (1 + coherency * tanhShift));
      coherence[i] = Math.min(1, moved * moved);
    }
  }
}
