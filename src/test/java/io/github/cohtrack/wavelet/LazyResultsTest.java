package io.github.cohtrack.wavelet;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.oscillation.PhaseSynchrony;
import io.github.cohtrack.oscillation.SynchronyComparison;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.significance.ComplexSeries;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.SeriesCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.testing.Noise;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The results of the wavelet and oscillation methods compute an array only when it is read. */
class LazyResultsTest {
  private static final int LENGTH = 20_000;

  private interface Analysis extends BiFunction<Signal, Signal, Result> {}

  private static Stream<Named<Analysis>> analyses() {
    PhaseSynchrony sync = PhaseSynchrony.ofRatio(7, 1);
    return Stream.of(
        Named.of(
            "wavelet",
            (x, y) ->
                WaveletCoherence.standard()
                    .withLowestFrequency(55)
                    .withNull(NullModel.shifts(20))
                    .test(x, y)),
        Named.of(
            "series",
            (x, y) ->
                SeriesCoherence.ofWindow(20)
                    .withNull(NullModel.shifts(20))
                    .test(
                        ComplexSeries.ofPhases(x.samples()), ComplexSeries.ofPhases(y.samples()))),
        Named.of(
            "cwt",
            (x, y) ->
                WaveletTransform.ofWavelet(Wavelet.morlet()).withLowestFrequency(40).transform(x)),
        Named.of(
            "multiwavelet",
            (x, y) ->
                Multiwavelet.standard()
                    .withWhitening(Whitening.ON)
                    .withLowestFrequency(40)
                    .estimate(x, y)),
        Named.of(
            "unwhitened multiwavelet",
            (x, y) ->
                Multiwavelet.standard()
                    .withWhitening(Whitening.OFF)
                    .withLowestFrequency(40)
                    .estimate(x, y)),
        Named.of(
            "lsw",
            (x, y) ->
                LswCoherence.standard().withWhitening(Whitening.ON).withLevels(3).estimate(x, y)),
        Named.of(
            "oscillations", (x, y) -> OscillationTracker.ofStart(10).trackJointly(List.of(x, y))),
        Named.of("sync", sync::measure),
        Named.of(
            "comparison",
            (x, y) ->
                SynchronyComparison.of(
                    sync.measureTrials(List.of(x, y), List.of(x, y)),
                    sync.measureTrials(List.of(x, y), List.of(y, x)))));
  }

  private static Signal noise(long seed) {
    return Signal.of(Noise.white(LENGTH, seed), 250);
  }

  @ParameterizedTest
  @MethodSource("analyses")
  void listingTheArraysAllocatesNoneOfThem(Analysis analysis) {
    // A first listing loads the classes and links the lambdas, which allocates too.
    List<NamedArray> first = analysis.apply(noise(1), noise(2)).arrays();
    Result result = analysis.apply(noise(1), noise(2));
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    List<NamedArray> arrays = result.arrays();
    assertThat(thread.getCurrentThreadAllocatedBytes() - before)
        .isLessThan(LENGTH * Double.BYTES / 2);
    assertThat(arrays).hasSameSizeAs(first);
  }

  @ParameterizedTest
  @MethodSource("analyses")
  void theInputMayBeReusedBeforeAnArrayIsRead(Analysis analysis) {
    Result untouched = analysis.apply(noise(1), noise(2));
    Signal x = noise(1);
    Signal y = noise(2);
    List<NamedArray> late = analysis.apply(x, y).arrays();
    Arrays.fill(x.samples(), 7);
    Arrays.fill(y.samples(), 7);
    for (NamedArray array : late) {
      if (array.name().equals("chance") && "off".equals(untouched.settings().get("whiten"))) {
        // This level needs the caller's arrays, since copying them would slow every analysis.
        assertThat(array.values()).containsOnly(Double.NaN);
      } else {
        assertThat(array.values())
            .as(array.name())
            .isEqualTo(untouched.array(array.name()).values());
      }
    }
  }
}
