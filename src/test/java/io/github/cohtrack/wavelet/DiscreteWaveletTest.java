package io.github.cohtrack.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.testing.Reference;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscreteWaveletTest {
  @ParameterizedTest
  @ValueSource(strings = {"haar", "db2", "db4"})
  void innerProductsMatchWavethresh(String name) {
    double[][] expected = Reference.load("lsw-inner-products-" + name + ".csv").rows();
    double[][] products = DiscreteWavelet.named(name).innerProducts(8);
    for (int j = 0; j < 8; j++) {
      assertThat(products[j]).containsExactly(expected[j], within(1e-8));
    }
  }

  @Test
  void haarInnerProductsHaveTheirClosedForm() {
    double[][] products = DiscreteWavelet.haar().innerProducts(14);
    for (int j = 1; j <= 14; j++) {
      for (int l = j; l <= 14; l++) {
        double numerator = l == j ? (Math.pow(4, j) + 5) / 3 : Math.pow(2, 2 * j - 1) + 1;
        assertThat(products[l - 1][j - 1]).isCloseTo(numerator / Math.pow(2, l), within(1e-9));
      }
    }
  }

  @Test
  void twoMomentsGiveTheClosedForm() {
    double root = Math.sqrt(3);
    double[] expected =
        Arrays.stream(new double[] {1 + root, 3 + root, 3 - root, 1 - root})
            .map(tap -> tap / Math.sqrt(32))
            .toArray();
    assertThat(DiscreteWavelet.daubechies(2).scalingFilter())
        .containsExactly(expected, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void filtersAreOrthonormalWithTheirVanishingMoments(int moments) {
    DiscreteWavelet wavelet = DiscreteWavelet.named("DB" + moments);
    double[] h = wavelet.scalingFilter();
    double[] g = wavelet.waveletFilter();
    assertThat(wavelet.support(1)).isEqualTo(2L * moments);
    for (int i = 0; i < moments; i++) {
      int order = i;
      assertThat(IntStream.range(2 * i, h.length).mapToDouble(k -> h[k] * h[k - 2 * order]).sum())
          .isCloseTo(i == 0 ? 1 : 0, within(1e-10));
      assertThat(
              IntStream.range(0, g.length)
                  .mapToDouble(k -> g[k] * Math.pow((double) k / moments - 1, order))
                  .sum())
          .isCloseTo(0, within(1e-13));
    }
  }

  @Test
  void refusesUnknownWavelets() {
    assertThatThrownBy(() -> DiscreteWavelet.named("db11")).hasMessageContaining("db1 to db10");
    assertThatThrownBy(() -> DiscreteWavelet.daubechies(0)).hasMessageContaining("from 1 to 10");
  }
}
