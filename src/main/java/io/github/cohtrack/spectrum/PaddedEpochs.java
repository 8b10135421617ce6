package io.github.cohtrack.spectrum;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Checks;
import java.util.Arrays;

/** One thread's workspace for the spectra of epochs of one length, zero-padded to a segment. */
final class PaddedEpochs {
  private final double[][] tapers;
  private final FftPlan plan;
  private final double[] batch;
  private final double[] scratch;
  private final double[] whitePower;

  PaddedEpochs(SpectrumSettings settings, double[][] tapers, FftBackend fft) {
    this.tapers = tapers;
    int size =
        Checks.allocatable(
            "The tapered epoch",
            2L * settings.segmentLength() * tapers.length,
            2,
            "Use a shorter segment or fewer tapers.");
    plan = fft.plan(settings.segmentLength(), tapers.length);
    batch = new double[size];
    scratch = new double[plan.scratchLength()];
    double[] ones = new double[length()];
    Arrays.fill(ones, 1);
    whitePower = new double[settings.bins()];
    power(ones, whitePower, 0);
    Arrays.setAll(whitePower, bin -> tapers.length - whitePower[bin] / length());
  }

  private int length() {
    return tapers[0].length;
  }

  /**
   * For each bin, the expected sum over tapers of |X|² for unit white noise. It is the number of
   * tapers, less what removing the epoch's mean takes from the lowest bins.
   */
  double[] whitePower() {
    return whitePower;
  }

  /** Writes power / {@link #whitePower}; NaN if the epoch is flat or has a missing sample. */
  void relativePower(double[] samples, double[] out, int at) {
    double mean = Arrays.stream(samples).map(sample -> sample - samples[0]).sum() / samples.length;
    double[] centred = Arrays.stream(samples).map(sample -> sample - samples[0] - mean).toArray();
    boolean usable = Double.isFinite(mean) && Arrays.stream(centred).anyMatch(c -> c != 0);
    power(centred, out, at);
    for (int bin = 0; bin < whitePower.length; bin++) {
      out[at + bin] = usable ? out[at + bin] / whitePower[bin] + Double.MIN_NORMAL : Double.NaN;
    }
  }

  private void power(double[] samples, double[] out, int at) {
    int count = tapers.length;
    Arrays.fill(batch, 0);
    for (int n = 0; n < samples.length; n++) {
      for (int k = 0; k < count; k++) {
        batch[2 * n * count + k] = samples[n] * tapers[k][n];
      }
    }
    plan.forward(batch, 0, scratch);
    for (int bin = 0; bin < whitePower.length; bin++) {
      double sum = 0;
      for (int i = 2 * bin * count; i < 2 * (bin + 1) * count; i++) {
        sum += batch[i] * batch[i];
      }
      out[at + bin] = sum;
    }
  }
}
