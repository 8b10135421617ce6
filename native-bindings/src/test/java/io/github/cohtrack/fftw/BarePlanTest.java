package io.github.cohtrack.fftw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.fftw.FftwSettings.Effort;
import io.github.cohtrack.fftw.internal.BarePlan;
import io.github.cohtrack.fftw.internal.Layout;
import io.github.cohtrack.fftw.internal.Loader;
import java.util.List;
import org.junit.jupiter.api.Test;

class BarePlanTest {
  private static final int LENGTH = 12;

  @Test
  void everyLayoutTurnsEachTransformsImpulseIntoItsOwnWave() {
    Installed.requireFftw();
    for (int batch : new int[] {1, 3}) {
      List<Layout> layouts = Layout.all(LENGTH, batch);
      assertThat(layouts.stream().map(Layout::description).distinct()).hasSize(batch == 1 ? 4 : 8);
      layouts.forEach(BarePlanTest::checkImpulses);
    }
  }

  /** Transform t has the value i at point t + 1, so its bin k is i·exp(-2πi·k(t + 1)/length). */
  private static void checkImpulses(Layout layout) {
    double[] input = new double[layout.size()];
    for (int t = 0; t < layout.batch(); t++) {
      input[layout.index(t, t + 1) + layout.imaginaryOffset()] = 1;
    }
    try (BarePlan plan = Loader.load(null).barePlan(layout, Effort.ESTIMATE, 1)) {
      plan.write(input);
      plan.execute();
      double[] output = plan.read();
      for (int t = 0; t < layout.batch(); t++) {
        for (int k = 0; k < LENGTH; k++) {
          double angle = 2 * Math.PI * k * (t + 1) / LENGTH;
          int at = layout.index(t, k);
          assertThat(new double[] {output[at], output[at + layout.imaginaryOffset()]})
              .as(layout.toString())
              .containsExactly(new double[] {Math.sin(angle), Math.cos(angle)}, within(1e-14));
        }
      }
    }
  }
}
