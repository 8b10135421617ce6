package io.github.cohtrack.oscillation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrialComparisonTest {
  private static List<double[]> trials(double... values) {
    return Arrays.stream(values).mapToObj(value -> new double[] {value}).toList();
  }

  /** The figures are those of SciPy 1.17's ttest_ind(equal_var=False) and jarque_bera. */
  @Test
  void matchesSciPyAndLeavesOutMissingTrials() {
    TrialComparison test =
        TrialComparison.of(trials(Double.NaN, 1, 2, 4, 8, 16), trials(0.5, 1.5, 1, 3));
    assertThat(test.meanA()[0]).isCloseTo(6.2, within(1e-14));
    assertThat(test.meanB()[0]).isCloseTo(1.5, within(1e-14));
    assertThat(test.t()[0]).isCloseTo(1.6902902909011073, within(1e-12));
    assertThat(test.pValue()[0]).isCloseTo(0.1610576260206008, within(1e-12));
    assertThat(test.normalityA()[0]).isCloseTo(0.686146032359439, within(1e-12));
    assertThat(test.normalityB()[0]).isCloseTo(0.7860241705689985, within(1e-12));
  }

  @Test
  void isUndefinedWithoutSpreadOrWithoutTwoValues() {
    assertThat(TrialComparison.of(trials(0.1, 0.1, 0.1), trials(0.7, 0.7)).pValue()[0]).isNaN();
    TrialComparison empty = TrialComparison.of(trials(Double.NaN, Double.NaN), trials(1, 2));
    assertThat(empty.pValue()[0]).isNaN();
    assertThat(empty.meanA()[0]).isNaN();
  }

  @Test
  void theArcsineSpansAHalfTurn() {
    assertThat(TrialComparison.arcsine(new double[] {0, 0.5, 0.75, 1}))
        .containsExactly(new double[] {-Math.PI / 2, 0, Math.PI / 6, Math.PI / 2}, within(1e-15));
  }

  @Test
  void refusesTrialsOfUnequalLength() {
    assertThatThrownBy(
            () -> TrialComparison.of(trials(1, 2), List.of(new double[1], new double[2])))
        .hasMessageContaining("same stretch");
  }
}
