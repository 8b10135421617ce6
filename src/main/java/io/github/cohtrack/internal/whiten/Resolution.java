package io.github.cohtrack.internal.whiten;

import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.segment.Segments;
import java.util.ArrayList;
import java.util.List;

/**
 * How finely an estimator resolves frequency and time. That decides which spectra would bias it,
 * and so need whitening.
 */
public final class Resolution {
  /**
   * The predictor's order stops here. A higher one costs much, and long segments resolve most peaks
   * by themselves.
   */
  static final int HIGHEST_ORDER = 1024;

  /** Tapers for short segments leak about a hundredth of their power to distant bins. */
  private static final double SEGMENT_RANGE = 30;

  /** A spectrum whose variance within a band is this share of its squared mean starts to bias. */
  private static final double UNEVEN = 0.2;

  /**
   * The limit is higher where phases are averaged over segments, since that tells unrelated peaks
   * apart.
   */
  private static final double UNEVEN_WITH_PHASES = 1;

  private static final double SEGMENT_TONE = 10;
  private static final double WAVELET_TONE = 1e4;
  private static final int PROBE_PERIODS = 8;
  private static final int ORDER_PERIODS = 2;
  private static final int LEAST_ORDER = 8;
  private static final int LEAST_PROBES = 4;

  /** The taper of the windows in which a {@link SpectrumProbe} looks at the spectrum. */
  final double[] taper;

  /** For each of the estimator's frequencies, the bins of those windows that it pools. */
  final List<Band> bands = new ArrayList<>();

  /** The predictor's order that removes every peak which the estimator cannot resolve. */
  final int order;

  /** How uneven the spectrum may be within a band. */
  final double unevenness;

  /** How far below the mean power a band may lie before leakage fills it. */
  final double range;

  /** How far above its band's noise a shared tone may stay without leaking further. */
  final double toneProminence;

  /** The number of samples that one of the briefest estimates rests on. */
  final int span;

  private Resolution(
      int probeLength,
      int order,
      double unevenness,
      double range,
      double toneProminence,
      int span) {
    this.unevenness = unevenness;
    taper = new double[probeLength];
    for (int n = 0; n < probeLength; n++) {
      taper[n] = 1 - Math.cos(2 * Math.PI * (n + 0.5) / probeLength);
    }
    this.order = Math.max(LEAST_ORDER, order);
    this.range = range;
    this.toneProminence = toneProminence;
    this.span = span;
  }

  /**
   * Describes segments of {@code length} samples with so many tapers, of which bins 1 to {@code
   * bins} are analysed.
   */
  public static Resolution ofSegments(int length, int tapers, int bins) {
    return ofSegments(length, tapers, bins, UNEVEN);
  }

  /** Describes segments with one flat taper, whose cross-spectra are averaged over time. */
  public static Resolution ofAveragedSegments(int length, int bins) {
    return ofSegments(length, 2, bins, UNEVEN_WITH_PHASES);
  }

  private static Resolution ofSegments(int length, int tapers, int bins, double unevenness) {
    Resolution resolution =
        new Resolution(2 * length, length, unevenness, SEGMENT_RANGE, SEGMENT_TONE, length);
    for (int bin = 1; bin <= bins; bin++) {
      resolution.addBand(2 * bin - tapers - 1, Math.min(2 * bins + 1, 2 * bin + tapers + 1));
    }
    return resolution;
  }

  /**
   * Describes estimates of power. Only leakage biases those, in a bin that lies {@code range} times
   * below the mean.
   */
  public static Resolution ofPower(int length, double range) {
    Resolution resolution = new Resolution(length, length, UNEVEN, range, 0, length);
    for (int bin = 1; bin < length / 2; bin++) {
      resolution.addBand(bin, bin);
    }
    return resolution;
  }

  /**
   * Describes wavelets that each pool from half their frequency to one and a half times it. *
   *
   * @param lowest the lowest frequency, in cycles per sample like {@code highest}
   * @param range as in {@link #ofPower}, or infinite for wavelets that do not leak
   */
  public static Resolution ofWavelets(double lowest, double highest, double range, int samples) {
    int wanted = (int) Math.min(PROBE_PERIODS / lowest, (double) samples / LEAST_PROBES);
    int probe = Math.max(Segments.SHORTEST, Integer.highestOneBit(wanted));
    Resolution resolution =
        new Resolution(
            probe,
            orderFor(lowest),
            UNEVEN,
            range,
            WAVELET_TONE,
            (int) Math.ceil(PROBE_PERIODS / highest));
    for (double row = highest; row > 0.8 * lowest; row *= 0.8) {
      resolution.addBand((int) Math.ceil(0.5 * row * probe), (int) (1.5 * row * probe));
    }
    return resolution;
  }

  /**
   * Returns the predictor's order that wavelets need down to this frequency, in cycles per sample.
   */
  static int orderFor(double lowest) {
    return (int) Math.min(Integer.MAX_VALUE, ORDER_PERIODS / lowest);
  }

  private void addBand(int first, int last) {
    int from = Math.max(1, first);
    int to = Math.min(taper.length / 2, last + 1);
    if (to > from) {
      bands.add(new Band(from, to - from));
    }
  }
}
