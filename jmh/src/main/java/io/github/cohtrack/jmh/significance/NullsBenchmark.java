package io.github.cohtrack.jmh.significance;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.TestedCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.simulate.SignalPair;
import io.github.cohtrack.simulate.WanderingRhythms;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The example of Sheppard et al. on 48 scales, up to the finished maps, under three nulls. */
@SpeedTarget(name = "moments-vs-surrogates", baseline = "aaft", subject = "moments", atLeast = 1.5)
@SpeedTarget(name = "shift-vs-surrogates", baseline = "aaft", subject = "shift", atLeast = 20)
// One call with surrogates takes seconds, so all sides get fewer and longer iterations.
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class NullsBenchmark extends Timed {
  private static final NullModel AAFT = NullModel.aaft(1000, 1);

  private final SignalPair pair = WanderingRhythms.shared(2);

  @Setup
  public void checkAnswer(BenchmarkParams running) {
    String name = running.getBenchmark();
    NullModel model =
        name.endsWith("aaft")
            ? AAFT
            : name.endsWith("moments") ? NullModel.moments() : NullModel.shifts();
    TestedCoherence result = test(model);
    check(result.frequencies().length == 48, "48 scales");
    check(
        result.meanPValue()[result.score().nearestFrequency(0.6)] < 0.01,
        "the shared rhythm to be found");
  }

  @Benchmark
  public List<NamedArray> aaft() {
    return test(AAFT).arrays();
  }

  @Benchmark
  public List<NamedArray> moments() {
    return test(NullModel.moments()).arrays();
  }

  @Benchmark
  public List<NamedArray> shift() {
    return test(NullModel.shifts()).arrays();
  }

  private TestedCoherence test(NullModel model) {
    return WaveletCoherence.standard()
        .withLowestFrequency(0.1)
        .withHighestFrequency(1)
        .withNull(model)
        .test(pair.x(), pair.y(), ONE_THREAD);
  }
}
