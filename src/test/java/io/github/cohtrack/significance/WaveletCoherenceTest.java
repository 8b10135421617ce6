package io.github.cohtrack.significance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.cohtrack.Engine;
import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.simulate.SignalPair;
import io.github.cohtrack.simulate.WanderingRhythms;
import io.github.cohtrack.testing.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaveletCoherenceTest {
  private static final Signal X = Signal.of(Noise.white(3000, 1), 100);
  private static final Signal Y = Signal.of(Noise.white(3000, 2), 100);

  static WaveletCoherence band(double low, double high) {
    return WaveletCoherence.standard().withLowestFrequency(low).withHighestFrequency(high);
  }

  static NullModel model(String name) {
    return switch (name) {
      case "shift" -> NullModel.shifts();
      case "moments" -> NullModel.moments();
      case "fourier" -> NullModel.fourier(39, 1);
      default -> NullModel.aaft(39, 1);
    };
  }

  @Test
  void aRowIsThePlainMorletSumThinnedAndWindowed() {
    // At 5 Hz a period is 20 samples: the edge is 43 samples, the step 6, and a window 40 values.
    Plain x = morlet(X.samples(), 20, 43, 6);
    Plain y = morlet(Y.samples(), 20, 43, 6);
    double[] expected = x.magnitudes(y, 40);
    TestedCoherence result = band(5, 5).withStep(1).test(X, Y);
    TimeFrequencyMap map = result.magnitude();
    for (int t = 0; t < expected.length; t++) {
      assertThat(map.get(43 + 6 * t + 117, 0)).isCloseTo(expected[t], within(1e-7));
    }
    assertThat(map.get(156, 0)).isNaN();
    assertThat(result.mean()[0])
        .isCloseTo(Arrays.stream(expected).average().orElseThrow(), within(1e-7));
    TimeFrequencyMap whole = band(5, 5).withWholeRecord().test(X, Y).magnitude();
    assertThat(whole.values()).containsExactly(x.magnitudes(y, x.re.length), within(1e-7));
    assertThat(whole.times()).containsExactly(15);
  }

  @Test
  void theAxesAreThoseOfThePaperAndTheStepOnlyThinsTheMaps() {
    SignalPair pair = WanderingRhythms.shared(1);
    WaveletCoherence test = band(0.1, 1).withNull(NullModel.shifts(50));
    TestedCoherence fine = test.test(pair.x().withStart(5), pair.y().withStart(5));
    TestedCoherence coarse = test.withStep(9).test(pair.x(), pair.y());
    assertThat(fine.settings()).containsEntry("rate", "10.0");
    assertThat(fine.frequencies()).hasSize(48).startsWith(0.1);
    assertThat(fine.frequencies()[47]).isCloseTo(0.1 * Math.pow(1.05, 47), within(1e-14));
    assertThat(fine.score().times()).startsWith(5.1, 5.4);
    assertThat(coarse.score().times()).startsWith(0.4, 1.3);
    assertThat(coarse.score().get(500, 30)).isEqualTo(fine.score().get(1501, 30));
    assertThat(coarse.meanPValue()).isEqualTo(fine.meanPValue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"shift", "moments", "fourier", "aaft"})
  void findsTheSharedRhythmAndNotTheIndependentOne(String name) {
    int shared = 0;
    int independent = 0;
    for (int seed = 0; seed < 10; seed++) {
      SignalPair pair = WanderingRhythms.shared(seed);
      WaveletCoherence fast = band(0.6, 0.6).withNull(model(name));
      WaveletCoherence slow = band(0.3, 0.3).withNull(model(name));
      shared += fast.test(pair.x(), pair.y()).meanPValue()[0] < 0.05 ? 1 : 0;
      independent += slow.test(pair.x(), pair.y()).meanPValue()[0] > 0.05 ? 1 : 0;
    }
    assertThat(shared).isGreaterThanOrEqualTo(9);
    assertThat(independent).isGreaterThanOrEqualTo(7);
  }

  @Test
  void theMomentsAreNotTooEagerAtTheEdgeOfAPeak() {
    WaveletCoherence edge = band(0.45, 0.45).withNull(NullModel.moments());
    double[] pValues =
        IntStream.range(0, 20)
            .mapToObj(WanderingRhythms::unrelated)
            .mapToDouble(pair -> edge.test(pair.x(), pair.y()).meanPValue()[0])
            .filter(Double::isFinite)
            .toArray();
    assertThat(pValues.length).isGreaterThan(10);
    assertThat(Arrays.stream(pValues).filter(p -> p < 0.05).count()).isLessThan(3);
  }

  @Test
  void discoveriesGatherAtTheSharedRhythm() {
    SignalPair pair = WanderingRhythms.shared(2);
    TestedCoherence result = band(0.1, 1).test(pair.x(), pair.y());
    double[] q = result.meanQValue();
    double[] found =
        IntStream.range(0, q.length)
            .filter(row -> q[row] < 0.05)
            .mapToDouble(row -> result.frequencies()[row])
            .toArray();
    assertThat(Arrays.stream(found).filter(hertz -> hertz > 0.5 && hertz < 0.7)).hasSize(7);
    assertThat(Arrays.stream(found)).noneMatch(hertz -> hertz > 0.2 && hertz < 0.4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moments", "fourier", "aaft"})
  void allNullsAgreeOnWhiteNoiseAndFillTheSameArrays(String name) {
    for (WaveletCoherence test :
        List.of(band(9, 9), band(9, 9).withPhaseOnly(true), band(8, 8).withWholeRecord())) {
      TestedCoherence shifts = test.test(X, Y);
      TestedCoherence other = test.withNull(model(name)).test(X, Y);
      double percent = shifts.score().timeCount() == 1 ? 35 : 8;
      assertThat(other.arrays().stream().map(NamedArray::name))
          .containsExactlyElementsOf(shifts.arrays().stream().map(NamedArray::name).toList());
      assertThat(other.mean()).isEqualTo(shifts.mean());
      assertThat(other.nullMean()[0]).isCloseTo(shifts.nullMean()[0], withinPercentage(percent));
      if (shifts.score().timeCount() == 1 && name.equals("moments")) {
        continue; // One record pins the fourth moments of its own length only loosely.
      }
      assertThat(other.nullSd()[0]).isCloseTo(shifts.nullSd()[0], withinPercentage(percent));
      assertThat(other.nullSdOfMean()[0]).isCloseTo(shifts.nullSdOfMean()[0], withinPercentage(35));
      assertThat(other.pValue().timeMean())
          .containsExactly(shifts.pValue().timeMean(), within(0.2));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"shift", "moments", "fourier", "aaft"})
  void threadsChangeNothingAndProgressRisesToOne(String name) {
    WaveletCoherence test = band(4, 4.5).withPeriods(5).withNull(model(name));
    List<NamedArray> serial = test.test(X, Y, Engine.standard().withThreads(1)).arrays();
    for (int threads : new int[] {2, 5}) {
      List<Double> seen = new ArrayList<>();
      Engine engine = Engine.standard().withThreads(threads).withProgress(seen::add);
      List<NamedArray> parallel = test.test(X, Y, engine).arrays();
      for (int i = 0; i < serial.size(); i++) {
        assertThat(parallel.get(i).values()).isEqualTo(serial.get(i).values());
      }
      assertThat(seen).isSorted().endsWith(1.0);
    }
  }

  @Test
  void anotherSeedGivesOtherSurrogates() {
    assertThat(band(5, 5).withNull(NullModel.aaft(19, 1)).test(X, Y).nullMean())
        .isNotEqualTo(band(5, 5).withNull(NullModel.aaft(19, 2)).test(X, Y).nullMean());
  }

  @ParameterizedTest
  @ValueSource(strings = {"shift", "moments", "fourier", "aaft"})
  void anInterruptionCancelsPartWay(String name) {
    Engine engine =
        Engine.standard()
            .withThreads(1)
            .withProgress(
                done -> {
                  if (done > 0.1) {
                    Thread.currentThread().interrupt();
                  }
                });
    WaveletCoherence test = band(4, 6).withPeriods(4).withNull(model(name));
    assertThatThrownBy(() -> test.test(X, Y, engine)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static Plain morlet(double[] samples, double period, int edge, int step) {
    int count = (samples.length - 1 - 2 * edge) / step + 1;
    double mean = Arrays.stream(samples).average().orElseThrow();
    Plain w = new Plain(new double[count], new double[count]);
    for (int m = 0; m < count; m++) {
      int centre = edge + m * step;
      for (int n = Math.max(0, centre - 200); n < Math.min(samples.length, centre + 200); n++) {
        double t = (centre - n) / period;
        double weight = 2 * Math.exp(-t * t / 2) / (Math.sqrt(2 * Math.PI) * period);
        w.re[m] += (samples[n] - mean) * weight * Math.cos(2 * Math.PI * t);
        w.im[m] += (samples[n] - mean) * weight * Math.sin(2 * Math.PI * t);
      }
    }
    return w;
  }
}
