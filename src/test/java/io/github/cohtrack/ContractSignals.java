package io.github.cohtrack;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What the contract suites feed to the estimators, and how they compare the answers. */
final class ContractSignals {
  static final int LENGTH = 4096;
  static final double RATE = 1000;
  static final Engine SERIAL = Engine.standard().withThreads(1);

  private ContractSignals() {}

  /** Noise with a rhythm in it, so that oscillation trackers have something to hold. */
  static double[] first(int length) {
    double[] noise = Noise.white(length, 1);
    Arrays.setAll(noise, n -> noise[n] + Math.cos(2 * Math.PI * 80 * n / RATE));
    return noise;
  }

  static double[] second(int length) {
    double[] shared = first(length);
    double[] noise = Noise.white(length, 2);
    Arrays.setAll(noise, n -> shared[n] + 0.5 * noise[n]);
    return noise;
  }

  static double[] mapped(double[] samples, DoubleUnaryOperator change) {
    return Arrays.stream(samples).map(change).toArray();
  }

  static Result run(Estimator estimator, double[] x, double[] y, Engine engine) {
    return estimator.run(Signal.of(x, RATE).withName("C3"), Signal.of(y, RATE), engine);
  }

  static double[] main(Estimator estimator, double[] x, double[] y) {
    return estimator.mainArray(run(estimator, x, y, SERIAL)).values();
  }

  /** The largest difference; infinite if just one side is NaN, or if no cell is defined. */
  static double distance(double[] a, double[] b) {
    assertThat(a).hasSameSizeAs(b);
    return IntStream.range(0, a.length)
        .filter(i -> !Double.isNaN(a[i]) || !Double.isNaN(b[i]))
        .mapToDouble(
            i -> Double.isNaN(a[i] - b[i]) ? Double.POSITIVE_INFINITY : Math.abs(a[i] - b[i]))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
