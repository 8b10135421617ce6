package io.github.cohtrack.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RhythmSimulatorsTest {
  @Test
  void onlyTheSharedPairCarriesTheTrueRhythmInBoth() {
    WanderingRhythms shared = WanderingRhythms.shared(3);
    double[] truth = shared.truth();
    assertThat(shared.x().timeOf(shared.x().length())).isEqualTo(1000);
    assertThat(amplitudeAlong(truth, shared.x().samples())).isCloseTo(0.1, within(0.015));
    assertThat(amplitudeAlong(truth, shared.y().samples())).isCloseTo(0.1, within(0.015));
    assertThat(amplitudeAlong(truth, WanderingRhythms.unrelated(3).y().samples()))
        .isCloseTo(0, within(0.04));
    assertThat(WanderingRhythms.shared(3).y().samples()).isEqualTo(shared.y().samples());
  }

  @Test
  void theRosslerSystemTurnsEverySixSecondsAndObeysItsEquation() {
    SignalPair run = Rossler.simulate(1);
    double[] x = run.x().samples();
    double[] y = run.y().samples();
    long turns = IntStream.range(1, y.length).filter(n -> y[n - 1] < 0 && y[n] >= 0).count();
    assertThat(run.x().timeOf(x.length) / turns).isBetween(5.9, 6.3);
    double misfit = 0;
    double power = 0;
    for (int n = 1; n < y.length - 1; n++) {
      // Over one second, by Simpson's rule.
      double rise = (x[n - 1] + 4 * x[n] + x[n + 1] + 0.1 * (y[n - 1] + 4 * y[n] + y[n + 1])) / 6;
      misfit += Math.pow(y[n + 1] - y[n - 1] - rise, 2);
      power += rise * rise;
    }
    assertThat(misfit / power).isLessThan(0.002);
    assertThat(Rossler.simulate(2).x().samples()).isNotEqualTo(x);
  }

  private static double amplitudeAlong(double[] frequency, double[] samples) {
    double phase = 0;
    double sum = 0;
    for (int n = 0; n < samples.length; n++) {
      phase += 2 * Math.PI * frequency[n] / 10;
      sum += samples[n] * Math.sin(phase);
    }
    return 2 * sum / samples.length;
  }
}
