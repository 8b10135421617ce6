package io.github.cohtrack.internal.segment;

import static io.github.cohtrack.internal.simd.Kernels.LANES;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Checks;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * One thread's workspace for turning trials into tapered spectra. Trials may differ in length: each
 * loses its mean, is tapered over its own length, and is padded with zeros to a common one.
 *
 * <p>Since neighbouring trials need not share their tapers, one trial's tapers lie side by side in
 * the FFT's batch, where a {@link SegmentTransform} has neighbouring segments.
 */
public final class TrialTransform {

  private final IntFunction<double[][]> tapersOfLength;
  private final FftPlan plan;
  private final double[] batch;
  private final double[] scratch;

  /** The tapers of the latest trial, which the next one can often use too. */
  private double[][] tapers = {{}};

  /**
   * Makes a workspace for transforms of {@code length} points, which no trial may exceed.
   *
   * @param tapersOfLength gives {@code taperCount} tapers for a trial of so many samples
   */
  public TrialTransform(
      int length, int taperCount, IntFunction<double[][]> tapersOfLength, FftBackend fft) {
    this.tapersOfLength = tapersOfLength;
    batch =
        new double
            [Checks.allocatable(
                "The tapered epoch",
                2L * length * taperCount,
                2,
                "Use a shorter segment or fewer tapers.")];
    plan = fft.plan(length, taperCount);
    scratch = new double[plan.scratchLength()];
  }

  /**
   * Returns, for each bin from 0 to Nyquist, the expected power of a trial of unit white noise
   * under tapers of unit energy. It is the number of tapers, less what removing the mean takes from
   * the lowest bins.
   */
  public double[] whitePower(int trialLength) {
    double[] ones = new double[trialLength];
    Arrays.fill(ones, 1);
    taperAndTransform(ones);
    int count = taperCount();
    double[] power = new double[length() / 2 + 1];
    for (int bin = 0; bin < power.length; bin++) {
      double ofConstant = 0;
      for (int i = 2 * bin * count; i < 2 * (bin + 1) * count; i++) {
        ofConstant += batch[i] * batch[i];
      }
      power[bin] = count - ofConstant / trialLength;
    }
    return power;
  }

  int length() {
    return plan.length();
  }

  int taperCount() {
    return plan.batch();
  }

  SpectraBlock newBlock() {
    return new SpectraBlock(length(), taperCount());
  }

  /** Fills one lane of a block, with NaN if the trial is flat or has a missing sample. */
  void transform(double[] samples, SpectraBlock block, int lane) {
    // Summing differences from the first sample keeps a large offset out of the rounding.
    double mean = Arrays.stream(samples).map(sample -> sample - samples[0]).sum() / samples.length;
    double[] centred = Arrays.stream(samples).map(sample -> sample - samples[0] - mean).toArray();
    if (Double.isFinite(mean) && Arrays.stream(centred).anyMatch(sample -> sample != 0)) {
      taperAndTransform(centred);
    } else {
      Arrays.fill(batch, Double.NaN);
    }
    int count = taperCount();
    for (int k = 0; k < count; k++) {
      for (int from = k, to = block.indexOf(k, 0, lane);
          from < batch.length;
          from += count, to += LANES) {
        block.data[to] = batch[from];
      }
    }
  }

  private void taperAndTransform(double[] samples) {
    if (samples.length > length()) {
      throw Checks.invalid(
          "A trial has %d samples, more than the segment length of %d. Make the segment at least"
              + " that long.",
          samples.length, length());
    }
    if (tapers[0].length != samples.length) {
      tapers = tapersOfLength.apply(samples.length);
    }
    int count = taperCount();
    Arrays.fill(batch, 0);
    for (int n = 0; n < samples.length; n++) {
      for (int k = 0; k < count; k++) {
        batch[2 * n * count + k] = samples[n] * tapers[k][n];
      }
    }
    plan.forward(batch, 0, scratch);
  }
}
