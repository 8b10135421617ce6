package io.github.cohtrack.oscillation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import io.github.cohtrack.Signal;
import io.github.cohtrack.signal.AnalyticSignal;
import io.github.cohtrack.signal.BandPass;
import io.github.cohtrack.simulate.Oscillations;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class OscillationStreamTest {
  private static void feed(OscillationStream stream, double radians, double size, int count) {
    for (int n = 0; n < count; n++) {
      stream.push(size * Math.cos(radians * n), size * Math.sin(radians * n));
    }
  }

  @Test
  void givesWhatTheWholeRecordGives() {
    Signal signal = Oscillations.twoTones(1).signal();
    AnalyticSignal input = BandPass.ofEdges(0.05, 0.3).analytic(signal);
    OscillationTracker tracker = OscillationTracker.ofStart(0.14, 0.16);
    TrackedOscillations whole = tracker.withBand(0.05, 0.3).track(signal);
    double[] amplitude = whole.component(1).amplitude();
    double[] phase = whole.component(1).phase();
    OscillationStream stream = tracker.stream(1, 1);
    assertThat(stream.frequency(1)).isCloseTo(0.16, within(1e-15));
    for (int n = 0; n < signal.length(); n++) {
      stream.push(input.real().samples()[n], input.imaginary()[n]);
      assertThat(stream.frequency(1)).isCloseTo(whole.frequency(1)[n], within(1e-14));
      assertThat(stream.amplitude(1, 0)).isCloseTo(amplitude[n], within(1e-14));
      assertThat(stream.phase(1, 0)).isCloseTo(phase[n], within(1e-14));
    }
  }

  @Test
  void holdsItsFrequencyThroughLongSilenceAndMissingInput() {
    OscillationStream stream = OscillationTracker.ofStart(0.9).stream(2 * Math.PI, 1);
    feed(stream, 1, 0, 50);
    assertThat(stream.frequency(0)).isCloseTo(0.9, within(1e-14));
    feed(stream, 1, 1, 2000);
    feed(stream, 1, 0, 40_000);
    assertThat(stream.amplitude(0, 0)).isZero();
    assertThat(stream.phase(0, 0)).isNaN();
    feed(stream, 1, Double.POSITIVE_INFINITY, 5);
    assertThat(stream.amplitude(0, 0)).isNaN();
    assertThat(stream.frequency(0)).isCloseTo(1, within(1e-9));
    feed(stream, 1.1, 1, 2000);
    assertThat(stream.frequency(0)).isCloseTo(1.1, within(1e-9));
    assertThat(stream.amplitude(0, 0)).isCloseTo(1, within(1e-9));
  }

  @Test
  void channelsOnEitherSideOfNyquistAverageToNyquist() {
    OscillationStream stream = OscillationTracker.ofStart(3.1).stream(2 * Math.PI, 2);
    for (int n = 0; n < 3000; n++) {
      double angle = (Math.PI - 0.002) * n;
      double[] real = {Math.cos(angle), Math.cos(angle)};
      stream.push(real, new double[] {Math.sin(angle), -Math.sin(angle)});
    }
    assertThat(Math.abs(stream.frequency(0))).isCloseTo(Math.PI, within(0.003));
  }

  @Test
  void allocatesNothing() {
    OscillationStream stream = OscillationTracker.ofStart(10, 20, 30).stream(250, 2);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] real = {1, 2};
    double[] imaginary = {3, 4};
    stream.push(real, imaginary);
    long before = threads.getCurrentThreadAllocatedBytes();
    int samples = 20_000;
    for (int n = 0; n < samples; n++) {
      real[0] = stream.frequency(0) + stream.phase(1, 1) + stream.amplitude(2, 1);
      stream.push(real, imaginary);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(samples);
  }

  @Test
  void refusesWhatNeedsTheFutureAndTheWrongChannelCount() {
    OscillationTracker tracker = OscillationTracker.ofStart(10);
    assertThatThrownBy(() -> tracker.withBand(8, 13).stream(250, 1))
        .hasMessageContaining("cannot look ahead");
    assertThatThrownBy(() -> tracker.stream(250, 2).push(1, 0)).hasMessageContaining("2 channels");
  }
}
