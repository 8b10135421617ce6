package io.github.cohtrack.jmh.oscillation;

import io.github.cohtrack.Signal;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.oscillation.OscillationStream;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.oscillation.TrackedOscillations;
import io.github.cohtrack.simulate.Oscillations;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The other ways to run the tracker. Under {@code -prof gc}, boxing in any kernel would show. */
public class JointTrackingBenchmark extends Timed {
  private final List<List<Signal>> trials =
      IntStream.range(0, 32).mapToObj(seed -> Oscillations.sharedTone(2, seed).channels()).toList();
  private final OscillationTracker tracker =
      OscillationTracker.ofStart(0.11, 0.25, 0.4).withNearestZero(true);
  private final OscillationStream stream = OscillationTracker.ofStart(0.2).stream(1, 1);

  @Setup
  public void checkAnswer() {
    check(Math.abs(threeComponentsInTwoChannels().get(5).frequency(0)[900] - 0.1) < 0.005, "0.1");
    check(Math.abs(thousandStreamedSamples() - 0.25) < 1e-6, "0.25");
  }

  @Benchmark
  public List<TrackedOscillations> threeComponentsInTwoChannels() {
    return tracker.trackTrialsJointly(trials, ONE_THREAD);
  }

  @Benchmark
  public double thousandStreamedSamples() {
    for (int cycle = 0; cycle < 250; cycle++) {
      stream.push(1, 0);
      stream.push(0, 1);
      stream.push(-1, 0);
      stream.push(0, -1);
    }
    return stream.frequency(0);
  }
}
