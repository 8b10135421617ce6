package io.github.cohtrack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.coherence.CoherenceStream;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.spectrum.SpectrumStream;
import io.github.cohtrack.spectrum.TrackedSpectrum;
import io.github.cohtrack.testing.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StreamTest {
  private static final int LENGTH = 40;
  private static final int SEGMENTS = 25;
  private static final double[] X = Noise.white(LENGTH * SEGMENTS + 11, 1);
  private static final double[] Y = Noise.white(X.length, 2);
  private static final ZTracker COHERENCE = ZTracker.ofSegmentLength(LENGTH).withAlpha(0.5);
  private static final SpectralTracker SPECTRUM = SpectralTracker.ofSegmentLength(LENGTH);

  static {
    Arrays.setAll(Y, n -> Y[n] + (n > 400 ? 3 * X[n] : 0));
    Y[3] = Double.NaN;
    Arrays.fill(Y, 12 * LENGTH, 14 * LENGTH, 1);
  }

  private record Copy(long index, double time, List<double[]> rows) {
    static Copy of(SegmentEstimate e) {
      return new Copy(
          e.index(), e.time(), List.of(e.values().clone(), e.lower().clone(), e.upper().clone()));
    }
  }

  /** With a lag, each estimate is that of the smoothed record that ends lag segments later. */
  @Property(seed = "4", tries = 30)
  void equalsTheBatchResultHoweverTheInputIsCut(
      @ForAll @IntRange(min = 0, max = 30) int lag,
      @ForAll @IntRange(min = 1, max = 700) int most) {
    List<Copy> coherence = new ArrayList<>();
    List<Copy> power = new ArrayList<>();
    CoherenceStream pair = COHERENCE.stream(100, lag, e -> coherence.add(Copy.of(e)));
    // A stream scales its power by the past alone, and a smoothed record by both sides.
    SpectralTracker spectrum = lag == 0 ? SPECTRUM : SPECTRUM.withWhitening(Whitening.OFF);
    SpectrumStream single = spectrum.stream(100, lag, e -> power.add(Copy.of(e)));
    Random random = new Random(most);
    for (int at = 0; at < X.length; ) {
      int count = Math.min(random.nextInt(most + 1), X.length - at);
      pair.push(X, Y, at, count);
      single.push(Y, at, count);
      at += count;
      assertThat(coherence).hasSize(Math.max(0, at / LENGTH - lag)).hasSameSizeAs(power);
    }
    pair.finish();
    single.finish();
    assertBatch(
        coherence,
        lag,
        "coherence",
        n -> COHERENCE.withCausal(lag == 0).track(head(X, n), head(Y, n)));
    assertBatch(power, lag, "power", n -> spectrum.withCausal(lag == 0).track(head(Y, n)));
  }

  private static Signal head(double[] samples, int segments) {
    return Signal.of(Arrays.copyOf(samples, segments * LENGTH), 100);
  }

  private static void assertBatch(
      List<Copy> seen, int lag, String name, IntFunction<Result> batch) {
    assertThat(seen).hasSize(SEGMENTS);
    for (int l = 0; l < SEGMENTS; l += 4) {
      Result result = batch.apply(lag == 0 ? SEGMENTS : Math.min(SEGMENTS, l + lag + 1));
      assertThat(seen.get(l).index()).isEqualTo(l);
      for (int kind = 0; kind < 3; kind++) {
        TimeFrequencyMap map = map(result, List.of(name, "lower", "upper").get(kind));
        int bins = map.frequencyCount();
        assertThat(seen.get(l).time()).isEqualTo(map.times()[l]);
        assertThat(seen.get(l).rows().get(kind))
            .isEqualTo(Arrays.copyOfRange(map.values(), l * bins, (l + 1) * bins));
      }
    }
  }

  private static TimeFrequencyMap map(Result result, String name) {
    if (result instanceof TrackedCoherence c) {
      return name.equals("lower") ? c.lower() : name.equals("upper") ? c.upper() : c.coherence();
    }
    TrackedSpectrum s = (TrackedSpectrum) result;
    return name.equals("lower") ? s.lower() : name.equals("upper") ? s.upper() : s.power();
  }

  @Test
  void refusesBadUseAndSurvivesABadChunk() {
    List<Long> seen = new ArrayList<>();
    CoherenceStream stream = COHERENCE.stream(100, 0, e -> seen.add(e.index()));
    assertThatThrownBy(() -> stream.push(X, new double[3])).hasMessageContaining("same stretch");
    assertThatThrownBy(() -> stream.push(X, Y, 1000, 12)).hasMessageContaining("do not lie within");
    stream.push(X, Y);
    stream.finish();
    assertThat(seen).hasSize(SEGMENTS);
    assertThatThrownBy(() -> stream.push(X, Y)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> COHERENCE.withCausal(true).stream(100, 2, e -> {}))
        .hasMessageContaining("the tracker is causal");
    assertThatThrownBy(() -> SPECTRUM.stream(100, Integer.MAX_VALUE, e -> {}))
        .hasMessageContaining("shorter lag");
  }
}
