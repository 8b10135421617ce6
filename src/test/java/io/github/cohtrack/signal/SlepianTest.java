package io.github.cohtrack.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.testing.Reference;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlepianTest {
  @ParameterizedTest
  @CsvSource({"dpss-128-1.5.csv, 128, 1.5, 2", "dpss-250-4.csv, 250, 4, 7"})
  void matchesSciPy(String file, int length, double halfBandwidth, int count) {
    double[][] tapers = Slepian.tapers(length, halfBandwidth, count);
    for (int k = 0; k < count; k++) {
      assertThat(tapers[k]).containsExactly(Reference.load(file).column(k), within(1e-10));
    }
  }

  /** The defining property, against the dense sinc matrix that the fast method never forms. */
  @Property(seed = "1", tries = 60)
  void areOrthonormalEigenvectorsOfTheConcentrationMatrix(
      @ForAll @IntRange(min = 16, max = 101) int length,
      @ForAll @IntRange(min = 1, max = 14) int count) {
    double band = (count + 1) / 2.0 / length;
    double[][] tapers = Slepian.tapers(length, band * length, count);
    for (int k = 0; k < count; k++) {
      double[] image = new double[length];
      for (int n = 0; n < length; n++) {
        for (int m = 0; m < length; m++) {
          double sinc =
              n == m ? 2 * band : Math.sin(2 * Math.PI * band * (n - m)) / (Math.PI * (n - m));
          image[n] += sinc * tapers[k][m];
        }
      }
      double concentration = dot(image, tapers[k]);
      assertThat(concentration).isGreaterThan(0.85);
      assertThat(dot(image, image)).isCloseTo(concentration * concentration, within(1e-12));
      for (int other = 0; other <= k; other++) {
        assertThat(dot(tapers[k], tapers[other])).isCloseTo(k == other ? 1 : 0, within(1e-12));
      }
    }
  }

  @Test
  void longTapersHaveTheShapeOfShortOnes() {
    double[][] brief = Slepian.tapers(1001, 2, 3);
    double[][] lengthy = Slepian.tapers(1001 * 101, 2, 3);
    for (int k = 0; k < 3; k++) {
      for (int n = 0; n < 1001; n += 50) {
        assertThat(lengthy[k][101 * n + 50] * Math.sqrt(101)).isCloseTo(brief[k][n], within(1e-6));
      }
    }
  }

  @Test
  void refusesABandBeyondNyquist() {
    assertThatThrownBy(() -> Slepian.tapers(16, 8, 2))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("below 8");
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(n -> a[n] * b[n]).sum();
  }
}
