package io.github.cohtrack.jmh.tracking;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.signal.BandPass;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** What whitening adds to the z-tracker: scenario 1, with both signals band-passed to 1-40 Hz. */
@SpeedTarget(name = "ztracker-whitened", baseline = "plain", subject = "whitened", atLeast = 0.25)
public class WhiteningBenchmark extends Timed {
  private static final ZTracker PLAIN = Workloads.Z_TRACKER.withWhitening(Whitening.OFF);

  private final CoupledPair pair = Workloads.scenario(1);
  private final Signal x = BandPass.withEdges(1, 40).filter(pair.x());
  private final Signal y = BandPass.withEdges(1, 40).filter(pair.y());

  @Setup
  public void checkAnswer() {
    TrackedCoherence result = Workloads.Z_TRACKER.track(x, y, ONE_THREAD);
    check(result.notes().get(0).contains("'x' and channel 'y'"), "both signals to be whitened");
    check(Workloads.error(result.coherence(), pair) < 0.07, "an RMS error under 0.07");
  }

  @Benchmark
  public TimeFrequencyMap plain() {
    return PLAIN.track(x, y, ONE_THREAD).coherence();
  }

  @Benchmark
  public TimeFrequencyMap whitened() {
    return Workloads.Z_TRACKER.track(x, y, ONE_THREAD).coherence();
  }
}
