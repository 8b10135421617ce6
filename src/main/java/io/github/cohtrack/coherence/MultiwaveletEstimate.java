package io.github.cohtrack.coherence;

import static io.github.cohtrack.internal.wavelet.CrossSpectra.MAPS;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.wavelet.CrossSpectra;
import io.github.cohtrack.internal.wavelet.DerivedMaps;
import io.github.cohtrack.internal.wavelet.Grid;
import java.util.List;
import java.util.Map;

/**
 * The result of a {@link Multiwavelet} analysis. Safe to share between threads. All maps are NaN at
 * the same cells: near missing samples, and where a signal has dropped out.
 */
public final class MultiwaveletEstimate implements Result {
  private static final double NORMAL_95 = 1.96;

  private final DerivedMaps maps;
  private final CrossSpectra spectra;
  private final int wavelets;
  private final Map<String, String> settings;

  MultiwaveletEstimate(
      Grid grid, CrossSpectra spectra, int wavelets, Map<String, String> settings) {
    maps = new DerivedMaps(grid, grid.times(grid.sampling()));
    this.spectra = spectra;
    this.wavelets = wavelets;
    this.settings = settings;
  }

  /** |Sxy|²/(Sxx·Syy), from 0 to 1. Its mean is 1/K where the true coherence is 0. */
  public TimeFrequencyMap coherence() {
    return maps.of(spectra.coherence());
  }

  /** The argument of Sxy from -π to π, positive where x leads. Computed by this call. */
  public TimeFrequencyMap phase() {
    return maps.derive(MAPS, spectra::phase);
  }

  /** Sxx as a one-sided density, in units² a Hz: unit white noise gives 2/rate. */
  public TimeFrequencyMap powerX() {
    return maps.of(spectra.powerX());
  }

  /** Syy, likewise. */
  public TimeFrequencyMap powerY() {
    return maps.of(spectra.powerY());
  }

  /** |Sxy| as a one-sided density; {@link #phase()} is its argument. Computed by this call. */
  public TimeFrequencyMap crossMagnitude() {
    return maps.derive(
        MAPS,
        cell ->
            Math.sqrt(spectra.coherence()[cell] * spectra.powerX()[cell])
                * Math.sqrt(spectra.powerY()[cell]));
  }

  /**
   * The lower 95% limit, tanh(max(0, z - 1.96·√{@link #variance()}))² with z = atanh √coherence.
   * Computed by this call.
   */
  public TimeFrequencyMap lower() {
    return limit(-NORMAL_95);
  }

  /** The upper 95% limit, likewise. */
  public TimeFrequencyMap upper() {
    return limit(NORMAL_95);
  }

  /** The variance of z, 1/(2(K - 1)). */
  public double variance() {
    return 0.5 / (wavelets - 1);
  }

  /** The coherence that unrelated signals exceed in 5% of cells: 1 - 0.05^(1/(K - 1)). */
  public double nullLimit() {
    return 1 - Math.pow(0.05, 1.0 / (wavelets - 1));
  }

  /**
   * The cone of influence: for each frequency, cells within this many seconds of an end of the
   * signals are affected by the zeros beyond it. On each side, 1% of the family's energy lies
   * further than this from a cell.
   */
  public double[] edge() {
    return maps.edge().values();
  }

  @Override
  public String method() {
    return "multiwavelet";
  }

  @Override
  public Map<String, String> settings() {
    return settings;
  }

  @Override
  public List<NamedArray> arrays() {
    maps.checkRoomFor(MAPS + 3);
    return List.of(
        maps.timeAxis(),
        maps.frequencyAxis(),
        NamedArray.map("coherence", coherence()),
        NamedArray.map("phase", phase()),
        NamedArray.map("lower", lower()),
        NamedArray.map("upper", upper()),
        NamedArray.map("power_x", powerX()),
        NamedArray.map("power_y", powerY()),
        maps.edge(),
        NamedArray.scalar("null_limit", nullLimit()));
  }

  @Override
  public List<String> warnings() {
    return spectra.warnings();
  }

  /** By the addition formula of tanh, which stays finite at a coherence of 1. */
  private TimeFrequencyMap limit(double deviations) {
    double shift = Math.tanh(deviations * Math.sqrt(variance()));
    double[] coherence = spectra.coherence();
    return maps.derive(
        MAPS,
        cell -> {
          double root = Math.sqrt(coherence[cell]);
          double moved = Math.min(1, Math.max(0, (root + shift) / (1 + root * shift)));
          return moved * moved;
        });
  }
}
