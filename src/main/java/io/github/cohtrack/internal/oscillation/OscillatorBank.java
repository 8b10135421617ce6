package io.github.cohtrack.internal.oscillation;

import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.internal.filter.kernel.PhaseKernels;
import io.github.cohtrack.internal.oscillation.kernel.OscillatorKernels;
import io.github.cohtrack.internal.oscillation.kernel.OscillatorKernels.Tuning;
import io.github.cohtrack.internal.oscillation.kernel.Resonator;
import io.github.cohtrack.internal.oscillation.kernel.SingleOscillatorKernels;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import java.util.Arrays;

/**
 * The trackers of all components and channels, with one trial in each lane. A row holds one sample
 * of every lane. Fill rows of {@link #input}, call {@link #step} on each in turn, and read the same
 * rows of {@link #output} and {@link #trail}.
 */
public final class OscillatorBank {
  private static final OscillatorKernels WIDE = Kernels.of(OscillatorKernels.class);
  private static final OscillatorKernels SINGLE = new SingleOscillatorKernels();

  private static final PhaseKernels PHASE = Kernels.of(PhaseKernels.class);

  private final OscillatorKernels kernels;

  private final Tuning tuning;
  private final int lanes;
  private final int zeros;
  private final ComplexRow[] inputs;
  private final ComplexRow[][] outputs;
  private final ComplexRow[] trails;
  private final ComplexRow[] poles;
  private final Resonator[][] resonators;

  /** For each channel, the samples that the all-zero filters need, the newest first. */
  private final ComplexRow[] histories;

  private final ComplexRow taps;
  private final ComplexRow nearest;
  private final double[] fallback;
  private final ComplexRow offsets;
  private final double[] angles;
  private final double[] weights;

  /**
   * A bank whose components start at these frequencies, in cycles a sample.
   *
   * @param lanes 1, or a multiple of {@link Kernels#LANES}
   */
  public OscillatorBank(
      TrackerSettings settings, double[] starts, int channels, int lanes, int rows) {
    this.lanes = lanes;
    kernels = lanes == 1 ? SINGLE : WIDE;

    tuning = settings.tuning(lanes);
    int components = starts.length;
    zeros = settings.nearestZero() ? Math.min(1, components - 1) : components - 1;
    inputs = rows(channels, rows * lanes);
    histories = rows(channels, (zeros + 1) * lanes);
    trails = rows(components, rows * lanes);
    poles = rows(components, lanes);
    outputs = new ComplexRow[components][];
    resonators = new Resonator[components][channels];
    for (int k = 0; k < components; k++) {
      outputs[k] = rows(channels, rows * lanes);
      Arrays.setAll(resonators[k], m -> new Resonator(lanes));
      Arrays.fill(poles[k].re(), Math.cos(2 * Math.PI * starts[k]));
      Arrays.fill(poles[k].im(), Math.sin(2 * Math.PI * starts[k]));
      poles[k].copyTo(PAD, trails[k], PAD, lanes);
    }
    taps = ComplexRow.padded((zeros + 1) * lanes);
    nearest = ComplexRow.padded(lanes);
    fallback = Kernels.padded(lanes);
    offsets = ComplexRow.padded(channels * lanes);
    angles = Kernels.padded(channels * lanes);
    weights = Kernels.padded(channels * lanes);
  }

  private static ComplexRow[] rows(int count, int length) {
    ComplexRow[] rows = new ComplexRow[count];
    Arrays.setAll(rows, i -> ComplexRow.padded(length));
    return rows;
  }

  public ComplexRow input(int channel) {
    return inputs[channel];
  }

  public ComplexRow output(int component, int channel) {
    return outputs[component][channel];
  }

  /** The component's pole after each sample. */
  public ComplexRow trail(int component) {
    return trails[component];
  }

  public void step(int row) {
    if (zeros == 0) {
      for (int m = 0; m < inputs.length; m++) {
        kernels.resonate(tuning, poles[0], resonators[0][m], inputs[m], row, outputs[0][m], row);
      }
    } else {
      resonateBehindZeros(row);
    }
    // The poles move only after all filters have run, so that every component sees the same poles.
    for (int k = 0; k < poles.length; k++) {
      if (inputs.length == 1) {
        kernels.steer(tuning, resonators[k][0], poles[k], trails[k], row);
      } else {
        steerJointly(k, row);
      }
    }
  }

  private void resonateBehindZeros(int row) {
    for (int m = 0; m < inputs.length; m++) {
      histories[m].copyTo(PAD, histories[m], PAD + lanes, zeros * lanes);
      inputs[m].copyTo(PAD + row * lanes, histories[m], PAD, lanes);
    }
    boolean allZeros = zeros == poles.length - 1;
    for (int k = 0; k < poles.length; k++) {
      if (!allZeros) {
        kernels.nearest(tuning, poles, k, nearest, fallback);
      }
      for (int m = 0; m < inputs.length; m++) {
        histories[m].copyTo(PAD, taps, PAD, (zeros + 1) * lanes);
        for (int z = 0; z < zeros; z++) {
          int other = z < k ? z : z + 1;
          if (allZeros) {
            Arrays.fill(fallback, PAD, PAD + lanes, tuning.fallbackRadius(k, other));
          }
          kernels.cancel(
              tuning, allZeros ? poles[other] : nearest, poles[k], fallback, taps, zeros - z);
        }
        kernels.resonate(tuning, poles[k], resonators[k][m], taps, 0, outputs[k][m], row);
      }
    }
  }

  /**
   * Moves a pole by the channels' weighted mean offset from it. Unlike a mean of the frequencies
   * themselves, that does not break at ±π.
   */
  private void steerJointly(int component, int row) {
    ComplexRow pole = poles[component];
    for (int m = 0; m < inputs.length; m++) {
      kernels.weighChannel(tuning, resonators[component][m], pole, offsets, weights, m);
    }
    PHASE.argument(offsets, 1, angles, PAD, inputs.length * lanes);
    kernels.turn(tuning, angles, weights, inputs.length, pole);
    pole.copyTo(PAD, trails[component], PAD + row * lanes, lanes);
  }
}
