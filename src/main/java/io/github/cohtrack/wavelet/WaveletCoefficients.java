package io.github.cohtrack.wavelet;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.wavelet.Coefficients;
import io.github.cohtrack.internal.wavelet.DerivedMaps;
import io.github.cohtrack.internal.wavelet.WaveletGrid;
import java.util.List;
import java.util.Map;

/**
 * The complex coefficients from a {@link WaveletTransform}, in the signal's unit. All maps are NaN
 * near missing samples. Safe to share between threads until its arrays are reused.
 */
public final class WaveletCoefficients implements Result {
  /** Kept for a later transform that reuses this result. */
  final Coefficients.Plan plan;

  final double[] times;
  private final DerivedMaps maps;
  private final double[] re;
  private final double[] im;
  private final Map<String, String> settings;
  private final List<String> warnings;

  WaveletCoefficients(
      WaveletGrid grid,
      Coefficients.Plan plan,
      double[] times,
      double[] re,
      double[] im,
      Map<String, String> settings,
      List<String> warnings) {
    maps = new DerivedMaps(grid, times);
    this.plan = plan;
    this.times = times;
    this.re = re;
    this.im = im;
    this.settings = settings;
    this.warnings = warnings;
  }

  /** The real parts. */
  public TimeFrequencyMap real() {
    return maps.of(re);
  }

  /** The imaginary parts. */
  public TimeFrequencyMap imaginary() {
    return maps.of(im);
  }

  /** The moduli, computed by this call. */
  public TimeFrequencyMap amplitude() {
    return maps.derive(2, cell -> modulus(re[cell], im[cell]));
  }

  /** The arguments from -π to π, computed by this call; 0 at the crest of a cosine. */
  public TimeFrequencyMap phase() {
    return maps.derive(2, cell -> Math.atan2(im[cell], re[cell]));
  }

  /**
   * The cone of influence: for each frequency, cells within this many seconds of an end of the
   * signal are affected by the zeros beyond it.
   */
  public double[] edge() {
    return maps.edge().values();
  }

  @Override
  public String method() {
    return "cwt";
  }

  @Override
  public Map<String, String> settings() {
    return settings;
  }

  @Override
  public List<NamedArray> arrays() {
    return List.of(
        maps.timeAxis(),
        maps.frequencyAxis(),
        maps.byCell("real", this::real),
        maps.byCell("imaginary", this::imaginary),
        maps.edge());
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  /** Math.hypot is many times slower, and is needed only where the squares leave the range. */
  private static double modulus(double re, double im) {
    double square = re * re + im * im;
    return square >= Double.MIN_NORMAL && square <= Double.MAX_VALUE
        ? Math.sqrt(square)
        : Math.hypot(re, im);
  }
}
