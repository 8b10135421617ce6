package io.github.cohtrack.internal.spectrum;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.internal.segment.TrialTransform;
import io.github.cohtrack.internal.whiten.Resolution;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;

/** The tapers of whole segments, and the bias and variance of a log spectrum. Immutable. */
public final class SpectrumModel {
  final SpectrumSettings settings;
  final double[][] tapers;
  final Resolution resolution;

  /** R, the variance of a log periodogram, for each bin. */
  final double[] measurementNoise;

  private final double[] logBias;
  private final double[] logWhitePower;

  public SpectrumModel(SpectrumSettings settings) {
    this.settings = settings;
    tapers = settings.tapersOf(settings.segmentLength());
    resolution = settings.resolution();
    measurementNoise = new double[settings.bins()];
    logBias = new double[settings.bins()];
    describeBins(0, settings.bins(), settings.tapers());
    // The transform is real at 0 and Nyquist, which halves the degrees of freedom.
    describeBins(0, 1, settings.tapers() / 2.0);
    if (settings.segmentLength() % 2 == 0) {
      describeBins(settings.bins() - 1, settings.bins(), settings.tapers() / 2.0);
    }
    double[] white =
        new TrialTransform(
                settings.segmentLength(),
                settings.tapers(),
                length -> tapers,
                FftBackend.standard())
            .whitePower(settings.segmentLength());
    logWhitePower = Arrays.stream(white).map(Math::log).toArray();
  }

  private void describeBins(int from, int to, double degrees) {
    Arrays.fill(measurementNoise, from, to, Trigamma.value(degrees));
    Arrays.fill(logBias, from, to, Digamma.value(degrees) - Math.log(degrees));
  }

  /**
   * Returns each bin's factor from a periodogram to a density, given the offsets that one of the
   * methods below returned.
   */
  double[] toDensity(double[] offset) {
    double[] factors = new double[offset.length];
    Arrays.setAll(factors, bin -> Math.exp(offset[bin] + logBias[bin]));
    return factors;
  }

  /**
   * Returns each bin's offset from the log of a trial's periodogram to an unbiased log density.
   * That periodogram is already relative to white noise.
   */
  double[] epochOffset(double rate) {
    return Arrays.stream(logBias).map(bias -> Math.log(2 / rate) - bias).toArray();
  }

  /**
   * Returns each bin's offset from the log of a segment's periodogram to an unbiased log density.
   */
  double[] segmentOffset(double rate) {
    double[] offset = epochOffset(rate);
    Arrays.setAll(offset, bin -> offset[bin] - logWhitePower[bin]);
    return offset;
  }
}
