package io.github.cohtrack.internal.oscillation.kernel;

import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.internal.filter.kernel.PhaseKernels;
import io.github.cohtrack.internal.oscillation.kernel.OscillatorKernels.Tuning;
import io.github.cohtrack.internal.simd.ComplexRow;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@ChecksTwinsOf(OscillatorKernels.class)
class OscillatorKernelsTest {
  private static final int LANES = 3 * Kernels.LANES;
  private static final Tuning TUNING = new Tuning(LANES, 0.9, 0.8, 1);

  private static ComplexRow noise(int rows, long seed) {
    return new ComplexRow(
        Noise.white(PAD + rows * LANES, seed), Noise.white(PAD + rows * LANES, -seed));
  }

  private static ComplexRow poles(long seed) {
    double[] angles = Noise.white(PAD + LANES, seed);
    return new ComplexRow(
        Arrays.stream(angles).map(a -> Math.cos(2 * a)).toArray(),
        Arrays.stream(angles).map(a -> Math.sin(2 * a)).toArray());
  }

  private static void assertTwinsAgree(Function<OscillatorKernels, ComplexRow> work) {
    ComplexRow vector = work.apply(Twins.vector(OscillatorKernels.class));
    ComplexRow scalar = work.apply(new SingleOscillatorKernels());
    assertThat(vector.re()).containsExactly(scalar.re(), within(1e-11));
    assertThat(vector.im()).containsExactly(scalar.im(), within(1e-11));
  }

  /** Noise in which one lane starts silent, one has a gap, and one is infinite for a sample. */
  private static ComplexRow awkwardInput(int rows, long seed) {
    ComplexRow input = noise(rows, seed);
    for (int row = 0; row < 3; row++) {
      input.re()[PAD + row * LANES] = 0;
      input.im()[PAD + row * LANES] = 0;
      input.re()[PAD + (row + 4) * LANES + 1] = Double.NaN;
    }
    input.im()[PAD + 5 * LANES + 2] = Double.POSITIVE_INFINITY;
    return input;
  }

  @Test
  void twinsFindTheSameNearestPole() {
    assertTwinsAgree(
        kernels -> {
          ComplexRow nearest = ComplexRow.padded(LANES);
          ComplexRow[] all = {poles(1), poles(2), poles(3), poles(4)};
          double[] fallback = Kernels.padded(LANES);
          kernels.nearest(TUNING, all, 1, nearest, fallback);
          Arrays.setAll(nearest.re(), i -> nearest.re()[i] + 10 * fallback[i]);
          return nearest;
        });
  }

  @Test
  void twinsCancelAlikeEvenWherePolesCoincide() {
    assertTwinsAgree(
        kernels -> {
          ComplexRow own = poles(1);
          ComplexRow other = poles(2);
          own.copyTo(PAD, other, PAD, 2);
          ComplexRow taps = noise(3, 3);
          double[] fallback = Kernels.padded(LANES);
          fallback[PAD] = 0.9;
          kernels.cancel(TUNING, other, own, fallback, taps, 2);
          assertThat(Arrays.stream(taps.re()).allMatch(Double::isFinite)).isTrue();
          return taps;
        });
  }

  @Test
  void twinsTrackOneChannelAlike() {
    assertTwinsAgree(
        kernels -> {
          ComplexRow pole = poles(1);
          Resonator state = new Resonator(LANES);
          ComplexRow input = awkwardInput(20, 2);
          ComplexRow out = ComplexRow.padded(40 * LANES);
          for (int row = 0; row < 20; row++) {
            kernels.resonate(TUNING, pole, state, input, row, out, row);
            kernels.steer(TUNING, state, pole, out, 20 + row);
          }
          return out;
        });
  }

  @Test
  void twinsTrackTwoChannelsAlike() {
    assertTwinsAgree(
        kernels -> {
          ComplexRow pole = poles(1);
          Resonator[] states = {new Resonator(LANES), new Resonator(LANES)};
          ComplexRow[] inputs = {awkwardInput(20, 2), noise(20, 3)};
          ComplexRow out = ComplexRow.padded(20 * LANES);
          ComplexRow offsets = ComplexRow.padded(2 * LANES);
          double[] weights = Kernels.padded(2 * LANES);
          double[] angles = Kernels.padded(2 * LANES);
          for (int row = 0; row < 20; row++) {
            for (int m = 0; m < 2; m++) {
              kernels.resonate(TUNING, pole, states[m], inputs[m], row, out, row);
              kernels.weighChannel(TUNING, states[m], pole, offsets, weights, m);
            }
            Kernels.scalar(PhaseKernels.class).argument(offsets, 1, angles, PAD, 2 * LANES);
            kernels.turn(TUNING, angles, weights, 2, pole);
          }
          return out;
        });
  }

  @Test
  void twinsTurnAlikeByAnyAngle() {
    assertTwinsAgree(
        kernels -> {
          double[] angles = Kernels.padded(LANES);
          double[] weights = Kernels.padded(LANES);
          Arrays.setAll(angles, i -> Math.PI * (2.0 * (i - PAD) / (LANES - 1) - 1));
          Arrays.setAll(weights, i -> i == PAD + 1 ? 0 : 3);
          ComplexRow pole = poles(1);
          kernels.turn(TUNING, angles, weights, 1, pole);
          return pole;
        });
  }
}
