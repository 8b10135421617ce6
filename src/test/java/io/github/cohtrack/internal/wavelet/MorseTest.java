package io.github.cohtrack.internal.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MorseTest {
  @ParameterizedTest
  @CsvSource({"9,3,10", "2,1,4", "200,1,64", "1,10,64"})
  void ordersAreOrthonormal(double beta, double gamma, int count) {
    MorseFunctions functions = new MorseFunctions(beta, gamma, count);
    double spacing = functions.ceiling() / 4000;
    double[] values = new double[count];
    double[] withHighest = new double[count];
    for (int i = 1; i <= 4000; i++) {
      functions.evaluate(i * spacing, 1, 0, values);
      for (int k = 0; k < count; k++) {
        withHighest[k] += values[k] * values[count - 1] * spacing / (2 * Math.PI);
      }
    }
    double[] expected = new double[count];
    expected[count - 1] = 1;
    assertThat(withHighest).containsExactly(expected, within(1e-9));
  }

  @Test
  void orderTwoMatchesItsClosedForm() {
    double w = 1.3;
    double r = 19.0 / 3;
    double x = 2 * w * w * w;
    double laguerre = x * x / 2 - (r + 1) * x + (r + 1) * r / 2;
    double norm = Math.sqrt(2 * Math.PI * 3 * Math.pow(2, r) * 2 / Gamma.value(2 + r));
    double[] value = new double[1];
    new MorseFunctions(9, 3, 3).evaluate(w, 1, 2, value);
    assertThat(value[0])
        .isCloseTo(norm * Math.pow(w, 9) * Math.exp(-x / 2) * laguerre, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"9,3,10", "2,1,4", "200,1,64", "1,10,64"})
  void theCentroidIsTheMeanOfTheEnergy(double beta, double gamma, int count) {
    MorseFunctions functions = new MorseFunctions(beta, gamma, count);
    double spacing = functions.ceiling() / 4000;
    double[] values = new double[count];
    double moment = 0;
    for (int i = 1; i <= 4000; i++) {
      functions.evaluate(i * spacing, 1, 0, values);
      for (double value : values) {
        moment += value * value * i * spacing * spacing / (2 * Math.PI * count);
      }
    }
    assertThat(functions.centroid() / moment).isCloseTo(1, within(1e-9));
  }

  @Test
  void theSpecialFunctionsMatchALibrary() {
    for (double x = 0.3; x < 500; x *= 1.3) {
      assertThat(MorseFunctions.logGamma(x)).isCloseTo(LogGamma.value(x), within(2e-14 * (1 + x)));
    }
    for (double z = -6; z <= 5; z += 0.125) {
      assertThat(Scale.normalTail(z)).isCloseTo(Erfc.value(z / Math.sqrt(2)) / 2, within(2e-15));
    }
  }

  @Test
  void theStandardFamilyHasItsKnownShape() {
    assertThat(new MorseFunctions(9, 3, 10).centroid()).isCloseTo(1.80563, within(5e-6));
    assertThat(new MorseFunctions(9, 3, 5).centroid()).isCloseTo(1.62599, within(5e-6));
    Morse family = Morse.ofFirstOrders(9, 3, 10);
    assertThat(family.extent().conePeriods()).isCloseTo(4.65, within(0.01));
    assertThat(Scale.highestFrequency(family)).isCloseTo(0.30, within(0.005));
  }
}
