package io.github.cohtrack.internal.segment;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.Trials;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The store against a plain DFT of each tapered segment. */
class TaperedSpectraTest {
  private static final int COUNT = 19;
  private static final int FLAT = 4;
  private static final int MISSING = 17;

  /** Any weights will do, and random ones have no symmetry that could hide a mistake. */
  private static double[][] tapers(int count, int length) {
    return IntStream.range(0, count)
        .mapToObj(k -> Noise.white(length, 100 + k))
        .toArray(double[][]::new);
  }

  private static double[] samples(int channel, int segment, int length) {
    double[] samples =
        Arrays.stream(Noise.white(length, 1000L * channel + segment)).map(v -> v + 5).toArray();
    if (channel == 0 && segment == FLAT) {
      Arrays.fill(samples, 3);
    } else if (channel == 0 && segment == MISSING) {
      samples[7] = Double.NaN;
    }
    return samples;
  }

  private static TaperedSpectra ofRecord(int channel, int length, SegmentTransform transform) {
    double[] record =
        IntStream.range(0, COUNT)
            .boxed()
            .flatMapToDouble(l -> Arrays.stream(samples(channel, l, length)))
            .toArray();
    return TaperedSpectra.of(
        new SegmentSource(record, Conditioning.NONE), new Segments(length, COUNT, 1, 0), transform);
  }

  @ParameterizedTest
  @CsvSource({"32, 1", "32, 2", "25, 3", "18, 4"})
  void segmentsOfARecord(int length, int tapers) {
    SegmentTransform transform =
        new SegmentTransform(tapers(tapers, length), FftBackend.standard());
    assertPlainDft(
        ofRecord(0, length, transform),
        ofRecord(1, length, transform),
        length,
        tapers,
        l -> length);
  }

  @ParameterizedTest
  @CsvSource({"32, 1", "32, 2", "25, 3"})
  void trialsOfUnequalLengthArePadded(int length, int tapers) {
    IntUnaryOperator lengthOf = trial -> length - trial / 2 % 5;
    Trials trials =
        Trials.of(
            IntStream.range(0, COUNT)
                .mapToObj(
                    t ->
                        IntStream.of(0, 1)
                            .mapToObj(c -> Signal.of(samples(c, t, lengthOf.applyAsInt(t)), 1))
                            .toList())
                .toList());
    TrialTransform transform =
        new TrialTransform(length, tapers, n -> tapers(tapers, n), FftBackend.standard());
    assertPlainDft(
        TaperedSpectra.of(trials, 0, transform),
        TaperedSpectra.of(trials, 1, transform),
        length,
        tapers,
        lengthOf);
  }

  @Test
  void refusesATrialThatIsTooLong() {
    Trials trials = Trials.of(List.of(List.of(Signal.of(Noise.white(33, 1), 1))));
    TrialTransform transform = new TrialTransform(32, 1, n -> tapers(1, n), FftBackend.standard());
    assertThatThrownBy(() -> TaperedSpectra.of(trials, 0, transform))
        .hasMessageContaining("33 samples");
  }

  private static void assertPlainDft(
      TaperedSpectra x, TaperedSpectra y, int length, int tapers, IntUnaryOperator lengthOf) {
    for (int l = 0; l < COUNT; l++) {
      int own = lengthOf.applyAsInt(l);
      double[][] weights = tapers(tapers, own);
      SpectraBlock block = x.block(l / LANES);
      double[][] rows = {block.newRows(), block.newRows(), block.newRows()};
      block.power(0, length / 2 + 1, rows[0]);
      block.cross(y.block(l / LANES), rows[1], rows[2]);
      boolean usable = l != FLAT && l != MISSING;
      assertThat(block.isUsable(l % LANES)).isEqualTo(usable);
      for (int bin = 0; bin <= length / 2; bin++) {
        int cell = PAD + bin * LANES + l % LANES;
        if (!usable) {
          assertThat(List.of(x.power(l, bin), x.crossImaginary(y, l, bin), rows[0][cell]))
              .containsOnly(Double.NaN);
          continue;
        }
        double[] sums = new double[3];
        for (int k = 0; k < tapers; k++) {
          double[] a = dft(samples(0, l, own), weights[k], (double) bin / length);
          double[] b = dft(samples(1, l, own), weights[k], (double) bin / length);
          assertThat(new double[] {x.real(l, k, bin), x.imaginary(l, k, bin)})
              .containsExactly(a, within(1e-11));
          sums[0] += a[0] * a[0] + a[1] * a[1];
          sums[1] += a[0] * b[0] + a[1] * b[1];
          sums[2] += a[1] * b[0] - a[0] * b[1];
        }
        assertThat(
                new double[] {x.power(l, bin), x.crossReal(y, l, bin), x.crossImaginary(y, l, bin)})
            .containsExactly(sums, within(1e-10));
        if (bin > 0 && 2 * bin < length) {
          assertThat(new double[] {rows[0][cell], rows[1][cell - LANES], rows[2][cell - LANES]})
              .containsExactly(sums, within(1e-10));
        }
      }
    }
  }

  private static double[] dft(double[] samples, double[] taper, double cyclesPerSample) {
    double mean = Arrays.stream(samples).average().orElseThrow();
    double[] sum = new double[2];
    for (int n = 0; n < samples.length; n++) {
      sum[0] += (samples[n] - mean) * taper[n] * Math.cos(2 * Math.PI * cyclesPerSample * n);
      sum[1] -= (samples[n] - mean) * taper[n] * Math.sin(2 * Math.PI * cyclesPerSample * n);
    }
    return sum;
  }
}
