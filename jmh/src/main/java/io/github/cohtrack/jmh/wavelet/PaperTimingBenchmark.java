package io.github.cohtrack.jmh.wavelet;

import io.github.cohtrack.Engine;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The comparison of Halliday et al. (2018), section 3.8: scenario 1, on each FFT back end. */
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms2g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 6, time = 150, timeUnit = TimeUnit.MILLISECONDS)
public class PaperTimingBenchmark extends Timed {
  private static final ZTracker TRACKER =
      ZTracker.ofSegmentLength(Paper.SEGMENT).withWhitening(Whitening.OFF);

  @Param({"vector", "jtransforms", "fftw"})
  public String backend = "vector";

  private final CoupledPair pair = Scenarios.slowTriangle(1);
  private Engine engine = ONE_THREAD;

  @Setup
  public void checkAnswers() {
    engine = ONE_THREAD.withFft(FftBackend.named(backend));
    check(Paper.error(tracker(), pair, Paper.SEGMENT) < 0.05, "an RMS error under 0.05");
    check(Paper.isUsual(Paper.error(atCentres(), pair, Paper.SEGMENT)), "an RMS error near 0.077");
  }

  @Benchmark
  public TimeFrequencyMap tracker() {
    return TRACKER.track(pair.x(), pair.y(), engine).coherence();
  }

  /** One call takes seconds, so each checks its own answer. Back ends keep their plans. */
  @Benchmark
  public double[][] papersWay() {
    double[][] coherence = Paper.plainCoherence(pair, engine.fft());
    check(Paper.isUsual(Paper.error(coherence, pair)), "an RMS error near 0.077");
    return coherence;
  }

  @Benchmark
  public TimeFrequencyMap everySample() {
    return Paper.MULTIWAVELET.estimate(pair.x(), pair.y(), engine).coherence();
  }

  @Benchmark
  public TimeFrequencyMap atCentres() {
    return Paper.MULTIWAVELET
        .withStep(Paper.SEGMENT)
        .estimate(pair.x(), pair.y(), engine)
        .coherence();
  }
}
