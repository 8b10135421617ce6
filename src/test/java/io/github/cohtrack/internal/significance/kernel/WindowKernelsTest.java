package io.github.cohtrack.internal.significance.kernel;

import static io.github.cohtrack.internal.significance.kernel.WindowKernels.GROUP;
import static io.github.cohtrack.internal.significance.kernel.WindowKernels.ROW;
import static io.github.cohtrack.internal.simd.Kernels.PAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.testing.ChecksTwinsOf;
import io.github.cohtrack.testing.Noise;
import io.github.cohtrack.testing.Twins;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ChecksTwinsOf(WindowKernels.class)
class WindowKernelsTest {
  /** Three blocks, of which the second has a NaN in one lane. */
  @ParameterizedTest
  @CsvSource({"1,1", "2,2", "7,7", "8,8", "9,9", "37,37", "37,4", "9,2", "5,1"})
  void slidingGivesThePlainSumsOfEachWindow(int window, int parts) {
    WindowKernels kernels = Twins.vector(WindowKernels.class);
    int length = 3 * window;
    Series x = noise(2 + length, 1);
    Series y = noise(PAD + length * GROUP, 4);
    y.re()[PAD + (window + window / 2) * GROUP + 5] = Double.NaN;
    int[] ends = IntStream.rangeClosed(1, parts).map(i -> i * window / parts - 1).toArray();
    double[] block = Kernels.padded((parts + 1) * ROW);
    Arrays.fill(block, PAD, PAD + parts * ROW, Double.NaN);
    double[] totals = new double[WindowKernels.TOTALS];
    double[] expected = new double[totals.length];
    for (int from = 0; from < length; from += window) {
      int yAt = PAD + from * GROUP;
      if (parts == window) {
        kernels.sumValues(x, 2 + from, y, yAt, parts, block);
      } else {
        kernels.sumParts(x, 2 + from, y, yAt, ends, parts, block);
      }
      kernels.addToTotals(x.scale(), 2 + from, y.scale(), yAt, ends, parts, block, totals);
      for (int part = 0; part < parts; part++) {
        int end = from + ends[part];
        double[] magnitudes = new double[1 + GROUP];
        double[] coherences = new double[1 + GROUP];
        kernels.pick(
            block,
            part,
            x.scale()[2 + end],
            y.scale(),
            PAD + end * GROUP,
            magnitudes,
            coherences,
            1);
        for (int lane = 0; lane < GROUP; lane++) {
          double square = end < window - 1 ? Double.NaN : square(x, y, lane, end, window);
          double coherence = square * x.scale()[2 + end] * y.scale()[PAD + end * GROUP + lane];
          assertThat(magnitudes[1 + lane]).isCloseTo(Math.sqrt(square), within(1e-10));
          assertThat(coherences[1 + lane]).isCloseTo(coherence, within(1e-10));
          if (!Double.isNaN(square)) {
            expected[lane] += Math.sqrt(square);
            expected[GROUP + lane] += square;
            expected[2 * GROUP + lane]++;
            expected[3 * GROUP + lane] += coherence;
          }
        }
      }
    }
    assertThat(totals).containsExactly(expected, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 9, 37})
  void phasorsHaveUnitLengthAndZeroHasNone(int count) {
    double[] re = Noise.white(count + 3, 1);
    double[] im = Noise.white(count + 3, 2);
    re[1] = 0;
    im[1] = 0;
    double[] cosines = re.clone();
    double[] sines = im.clone();
    Twins.vector(WindowKernels.class).toPhasors(cosines, sines, 1, count);
    assertThat(cosines[1]).isNaN();
    assertThat(cosines[count + 1]).isEqualTo(re[count + 1]);
    for (int n = 2; n <= count; n++) {
      assertThat(cosines[n]).isCloseTo(Math.cos(Math.atan2(im[n], re[n])), within(1e-15));
      assertThat(sines[n]).isCloseTo(Math.sin(Math.atan2(im[n], re[n])), within(1e-15));
    }
  }

  private static Series noise(int length, int seed) {
    return new Series(
        Noise.white(length, seed), Noise.white(length, seed + 1), Noise.white(length, seed + 2));
  }

  private static double square(Series x, Series y, int lane, int end, int window) {
    double re = 0;
    double im = 0;
    for (int n = end - window + 1; n <= end; n++) {
      int at = PAD + n * GROUP + lane;
      re += x.re()[2 + n] * y.re()[at] + x.im()[2 + n] * y.im()[at];
      im += x.im()[2 + n] * y.re()[at] - x.re()[2 + n] * y.im()[at];
    }
    return re * re + im * im;
  }
}
