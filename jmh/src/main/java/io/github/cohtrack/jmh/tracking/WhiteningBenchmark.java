package io.github.cohtrack.jmh.tracking;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.Signals;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** What whitening adds to the z-tracker: scenario 1, with both signals band-passed to 1-40 Hz. */
@SpeedTarget(name = "ztracker-whitened", baseline = "plain", subject = "whitened", atLeast = 0.25)
@Warmup(iterations = 8, time = 1)
public class WhiteningBenchmark extends Timed {
  private static final ZTracker PLAIN = Workloads.Z_TRACKER.withWhitening(Whitening.OFF);

  private final CoupledPair pair = Workloads.scenario(1);
  private final Signal x = bandPassed(pair.x());
  private final Signal y = bandPassed(pair.y());

  /** Butterworth filters of order 4, as pairs of second-order sections, forwards and back. */
  private static Signal bandPassed(Signal signal) {
    double[] samples = signal.samples().clone();
    for (int step : new int[] {1, -1}) {
      for (double damping : new double[] {2 * Math.cos(Math.PI / 8), 2 * Math.sin(Math.PI / 8)}) {
        section(samples, step, 1, damping, false);
        section(samples, step, 40, damping, true);
      }
    }
    return Signals.withSamples(signal, samples);
  }

  private static void section(
      double[] samples, int step, double hertz, double damping, boolean lowPass) {
    double k = Math.tan(Math.PI * hertz / Workloads.RATE);
    double norm = 1 / (1 + damping * k + k * k);
    double gain = lowPass ? k * k * norm : norm;
    double first = 0;
    double second = 0;
    for (int n = step > 0 ? 0 : samples.length - 1; n >= 0 && n < samples.length; n += step) {
      double in = gain * samples[n];
      samples[n] = in + first;
      first = (lowPass ? 2 : -2) * in - 2 * (k * k - 1) * norm * samples[n] + second;
      second = in - (1 - damping * k + k * k) * norm * samples[n];
    }
  }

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
