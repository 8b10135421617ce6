package io.github.cohtrack.internal.whiten;

import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.internal.simd.FirKernels;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A line in a signal's spectrum that keeps its pace through the whole record, as mains hum and
 * calibration signals do. Whitening would erase it, which is wrong if another signal shares it.
 */
final class Tone {
  private static final int LEAST_WINDOWS = 8;
  private static final int MOST_CANDIDATES = 4;
  private static final int NEIGHBOURS = 8;
  private static final double LEAST_PROMINENCE = 4;

  /**
   * A tone is steady if its phase advances alike from window to window: the mean cosine of the
   * change in that advance must exceed this.
   */
  private static final double STEADY = 0.7;

  /**
   * Two tones are locked if the mean of their phase differences, as unit vectors, is longer than
   * this.
   */
  private static final double LOCKED = 0.9;

  /** Its nearest bin in the probe's windows. */
  final int bin;

  /** Its frequency, in cycles per sample. */
  final double frequency;

  /** The ratio of its peak to the median of the spectrum around it. */
  final double prominence;

  private final double[] phases;
  private final double amplitude;

  private Tone(SpectrumProbe probe, double[] taper, int bin) {
    this.bin = bin;
    double[] power = probe.spectrum;
    double below = Math.log(power[bin - 1] / power[bin]);
    double above = Math.log(power[bin + 1] / power[bin]);
    frequency = (bin + (below - above) / (2 * (below + above))) / taper.length;
    prominence = prominence(power, bin);
    double[] cosines = new double[taper.length];
    double[] sines = new double[taper.length];
    for (int n = 0; n < taper.length; n++) {
      cosines[n] = taper[n] * Math.cos(2 * Math.PI * frequency * n) * 2 / taper.length;
      sines[n] = taper[n] * Math.sin(2 * Math.PI * frequency * n) * 2 / taper.length;
    }
    phases = new double[probe.windows()];
    double[] amplitudes = new double[phases.length];
    double[] window = new double[taper.length];
    for (int w = 0; w < phases.length; w++) {
      probe.read(w, window, 0);
      double mean = Arrays.stream(window).sum() / window.length;
      double re = FIR.dot(cosines, window, 0, mean);
      double im = -FIR.dot(sines, window, 0, mean);
      amplitudes[w] = Math.hypot(re, im);
      phases[w] = amplitudes[w] > 0 ? Math.atan2(im, re) : Double.NaN;
    }
    amplitude = Statistics.median(amplitudes);
  }

  private static final FirKernels FIR = Kernels.of(FirKernels.class);

  /** Returns the steady tones among the spectrum's strongest peaks. */
  static List<Tone> in(SpectrumProbe probe, Resolution resolution) {
    double[] power = probe.spectrum;
    if (probe.windows() < LEAST_WINDOWS) {
      return List.of();
    }
    return IntStream.range(1, power.length - 1)
        .filter(bin -> power[bin] > power[bin - 1] && power[bin] >= power[bin + 1])
        .filter(bin -> prominence(power, bin) > LEAST_PROMINENCE)
        .boxed()
        .sorted(Comparator.comparingDouble(bin -> -power[bin]))
        .limit(MOST_CANDIDATES)
        .map(bin -> new Tone(probe, resolution.taper, bin))
        .filter(Tone::isSteady)
        .toList();
  }

  double amplitude() {
    return amplitude;
  }

  /** Whether the other signal's tone stays in step with this one throughout. */
  boolean isLockedTo(Tone other) {
    return Math.abs(bin - other.bin) <= 1
        && Math.hypot(
                meanOver(0, w -> Math.cos(phases[w] - other.phases[w])),
                meanOver(0, w -> Math.sin(phases[w] - other.phases[w])))
            > LOCKED;
  }

  private boolean isSteady() {
    return meanOver(2, w -> Math.cos(phases[w] - 2 * phases[w - 1] + phases[w - 2])) > STEADY;
  }

  /** The mean over the windows from {@code first} on; NaN if too few have a value. */
  private double meanOver(int first, IntToDoubleFunction value) {
    double[] values =
        IntStream.range(first, phases.length).mapToDouble(value).filter(Double::isFinite).toArray();
    return values.length < LEAST_WINDOWS - first
        ? Double.NaN
        : Arrays.stream(values).sum() / values.length;
  }

  private static double prominence(double[] power, int bin) {
    int to = Math.min(power.length, bin + NEIGHBOURS + 1);
    return power[bin]
        / Statistics.median(Arrays.copyOfRange(power, Math.max(1, bin - NEIGHBOURS), to));
  }
}
