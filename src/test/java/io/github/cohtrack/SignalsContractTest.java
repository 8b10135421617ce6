package io.github.cohtrack;

import static io.github.cohtrack.ContractSignals.LENGTH;
import static io.github.cohtrack.ContractSignals.RATE;
import static io.github.cohtrack.ContractSignals.SERIAL;
import static io.github.cohtrack.ContractSignals.distance;
import static io.github.cohtrack.ContractSignals.first;
import static io.github.cohtrack.ContractSignals.main;
import static io.github.cohtrack.ContractSignals.mapped;
import static io.github.cohtrack.ContractSignals.run;
import static io.github.cohtrack.ContractSignals.second;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

/** What every estimator makes of awkward signals. */
class SignalsContractTest {
  @ParameterizedTest
  @EnumSource
  void unitsAndOffsetsDoNotMatter(Estimator estimator) {
    double[] x = first(LENGTH);
    double[] y = second(LENGTH);
    double[] plain = main(estimator, x, y);
    double[] scaled = main(estimator, mapped(x, s -> s * 1e-13), mapped(y, s -> s * 1e6));
    double gain = Math.pow(1e-13, estimator.degree);
    assertThat(distance(mapped(scaled, value -> value / gain), plain)).isLessThan(1e-7);
    double[] shifted = main(estimator, mapped(x, s -> s + 60_000), mapped(y, s -> s - 60_000));
    assertThat(distance(shifted, plain)).isLessThan(1e-6);
  }

  @ParameterizedTest
  @EnumSource
  void aMissingSampleIsALocalGapWithOneWarning(Estimator estimator) {
    double[] x = first(LENGTH);
    double[] clean = main(estimator, x, second(LENGTH));
    x[LENGTH / 2] = Double.NaN;
    Result result = run(estimator, x, second(LENGTH), SERIAL);
    long lost = undefined(estimator.mainArray(result).values()) - undefined(clean);
    assertThat(lost).isBetween(1L, clean.length / 4L);
    assertThat(result.warnings()).filteredOn(warning -> warning.contains("missing")).hasSize(1);
  }

  private static long undefined(double[] values) {
    return Arrays.stream(values).filter(Double::isNaN).count();
  }

  @ParameterizedTest
  @EnumSource
  void recoversFromAFlatStretchAndAHugeSpike(Estimator estimator) {
    int length = 4 * LENGTH;
    double[] x = first(length);
    double[] clean = main(estimator, x, second(length));
    Arrays.fill(x, 3 * length / 8, 5 * length / 8, 0);
    x[length / 4] = 1e8;
    double[] damaged = main(estimator, x, second(length));
    assertThat(Arrays.stream(damaged).filter(v -> !Double.isNaN(v)).allMatch(estimator.range))
        .isTrue();
    double expected = lateMean(clean);
    assertThat(lateMean(damaged)).isCloseTo(expected, within(0.1 * expected));
  }

  /** Far from the damage, and from the end, where a spike's share of the mean makes a step. */
  private static double lateMean(double[] values) {
    return Arrays.stream(values, values.length * 13 / 16, values.length * 15 / 16)
        .filter(value -> !Double.isNaN(value))
        .map(Math::abs)
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(names = {"Z_TRACKER", "AUTO_TRACKER", "MULTIWAVELET", "WAVELET_COHERENCE", "LSW"})
  void aMultipleOfASignalIsFullyCoherentAndOrderDoesNotMatter(Estimator estimator) {
    double[] x = first(LENGTH);
    double[] y = second(LENGTH);
    double[] sizes = mapped(main(estimator, x, mapped(x, s -> -3 * s)), Math::abs);
    assertThat(distance(sizes, mapped(sizes, size -> size * 0 + 1))).isLessThan(1e-9);
    assertThat(distance(main(estimator, x, y), main(estimator, y, x))).isLessThan(1e-7);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO_TRACKER", "MULTIWAVELET", "WAVELET_COHERENCE"})
  void phaseIsPositiveWhenTheFirstSignalLeads(Estimator estimator) {
    double[] x = Noise.white(LENGTH, 1);
    double[] y = Noise.white(LENGTH, 2);
    Arrays.setAll(x, n -> 0.01 * x[n] + Math.cos(2 * Math.PI * 80 * n / RATE));
    Arrays.setAll(y, n -> 0.01 * y[n] + Math.cos(2 * Math.PI * 80 * n / RATE - Math.PI / 4));
    assertThat(phaseAt80Hertz(run(estimator, x, y, SERIAL))).isCloseTo(Math.PI / 4, within(0.03));
    assertThat(phaseAt80Hertz(run(estimator, y, x, SERIAL))).isCloseTo(-Math.PI / 4, within(0.03));
  }

  private static double phaseAt80Hertz(Result result) {
    TimeFrequencyMap phase = map(result, result.array("phase").values());
    return phase.get(phase.timeCount() / 2, phase.nearestFrequency(80));
  }

  private static TimeFrequencyMap map(Result result, double[] values) {
    return TimeFrequencyMap.of(
        result.array("time").values(), result.array("frequency").values(), values);
  }

  @ParameterizedTest
  @EnumSource
  void refusesSignalsThatCannotBeAnalysed(Estimator estimator) {
    Signal x = Signal.of(first(LENGTH), RATE);
    assertThatThrownBy(() -> run(estimator, new double[LENGTH], second(LENGTH), SERIAL))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'C3' is flat");
    assertThatThrownBy(() -> run(estimator, first(2), second(2), SERIAL))
        .isInstanceOf(InvalidInputException.class);
    if (estimator.signals == 2) {
      assertThatThrownBy(() -> estimator.run(x, Signal.of(second(LENGTH - 1), RATE), SERIAL))
          .hasMessageContaining("lengths differ");
      assertThatThrownBy(() -> estimator.run(x, Signal.of(second(LENGTH), 999), SERIAL))
          .hasMessageContaining("rates differ");
    }
  }

  @ParameterizedTest
  @EnumSource
  void theRateOnlyLabelsTheAxes(Estimator estimator) {
    Result usual = run(estimator, first(LENGTH), second(LENGTH), SERIAL);
    for (double rate : new double[] {0.5, 250, 1017.25}) {
      double kHz = rate / RATE;
      Result other =
          estimator
              .forRate
              .apply(kHz)
              .run(Signal.of(first(LENGTH), rate), Signal.of(second(LENGTH), rate), SERIAL);
      for (NamedArray array : usual.arrays()) {
        double factor =
            switch (array.name()) {
              case "frequency", "tracked_frequency" -> kHz;
              case "time", "power" -> 1 / kHz;
              case "coherence", "correlation", "index", "real" -> 1;
              default -> Double.NaN;
            };
        if (!Double.isNaN(factor)) {
          assertThat(
                  distance(
                      mapped(other.array(array.name()).values(), v -> v / factor), array.values()))
              .as("%s at %s Hz", array.name(), rate)
              .isLessThan(1e-9);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"Z_TRACKER", "AUTO_TRACKER", "SPECTRUM", "WAVELET_TRANSFORM"})
  void aToneThatBothShareIsStrongestInTheNearestRow(Estimator estimator) {
    double hertz = 110;
    double[] x = Noise.white(4 * LENGTH, 1);
    double[] y = Noise.white(4 * LENGTH, 2);
    Arrays.setAll(x, n -> x[n] + 0.7 * Math.cos(2 * Math.PI * hertz * n / RATE));
    Arrays.setAll(y, n -> y[n] + 0.7 * Math.sin(2 * Math.PI * hertz * n / RATE));
    Result result = run(estimator, x, y, SERIAL);
    TimeFrequencyMap sizes = map(result, mapped(estimator.mainArray(result).values(), Math::abs));
    double[] means = sizes.timeMean();
    assertThat(means[sizes.nearestFrequency(hertz)])
        .isEqualTo(Arrays.stream(means).max().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource(mode = Mode.EXCLUDE, names = "WAVELET_TRANSFORM")
  void aFlatStretchIsALocalGapWithOneWarning(Estimator estimator) {
    double[] x = first(LENGTH);
    double[] clean = main(estimator, x, second(LENGTH));
    Arrays.fill(x, LENGTH / 2, LENGTH / 2 + 320, x[LENGTH / 2]);
    Result result = run(estimator, x, second(LENGTH), SERIAL);
    double[] values = estimator.mainArray(result).values();
    assertThat(values[(int) ((LENGTH / 2 + 160L) * values.length / LENGTH)]).isNaN();
    assertThat(undefined(values) - undefined(clean)).isLessThan(clean.length / 3);
    assertThat(result.warnings()).filteredOn(warning -> warning.contains("flat")).hasSize(1);
  }

  /**
   * The steps into and out of the zeros are the same in both signals, and far louder than they.
   * Methods with segments blank only whole flat ones.
   */
  @ParameterizedTest
  @EnumSource(names = {"MULTIWAVELET", "WAVELET_COHERENCE", "LSW"})
  void zerosInTwoSignalsWithAnOffsetDoNotPassForCoupling(Estimator estimator) {
    double[] x = mapped(Noise.white(LENGTH, 1), s -> s + 1000);
    double[] y = mapped(Noise.white(LENGTH, 2), s -> s + 1000);
    long byChance = strong(main(estimator, x, y));
    Arrays.fill(x, 2000, 2280, 0);
    Arrays.fill(y, 2000, 2280, 0);
    assertThat(strong(main(estimator, x, y))).isLessThanOrEqualTo(byChance);
  }

  private static long strong(double[] values) {
    return Arrays.stream(values).filter(value -> Math.abs(value) > 0.85).count();
  }

  @ParameterizedTest
  @EnumSource
  void anImpulseInTheLastSampleDoesNotWrapRoundToTheStart(Estimator estimator) {
    double[] x = first(4 * LENGTH);
    double[] clean = main(estimator, x, second(x.length));
    x[x.length - 1] += 100;
    double[] struck = main(estimator, x, second(x.length));
    int start = clean.length / 16;
    // The impulse moves the mean a little, and the cross-validated tracker's choice of kernels.
    assertThat(distance(Arrays.copyOf(struck, start), Arrays.copyOf(clean, start)))
        .isLessThan(0.01);
  }
}
