package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.segment.Segments;
import io.github.cohtrack.internal.ztrack.ZPairs;
import io.github.cohtrack.testing.Noise;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairTrackerTest {
  private static final ZTracker TRACKER =
      ZTracker.ofSegmentLength(50).withTapers(3).withRectify(false, true);
  private static final List<Signal> CHANNELS =
      IntStream.range(0, 6).mapToObj(c -> Signal.of(Noise.white(1375, c), 100)).toList();

  static {
    CHANNELS.get(5).samples()[700] = Double.NaN;
  }

  private static TrackedCoherence separately(int first, int second) {
    return TRACKER.track(CHANNELS.get(first), CHANNELS.get(second));
  }

  @Test
  void everyPairEqualsASeparateCall() {
    Map<ChannelPair, TrackedCoherence> seen = new HashMap<>();
    PairTracker.ofTracker(TRACKER).track(CHANNELS, seen::put, Engine.standard().withThreads(3));
    assertThat(seen).hasSize(15);
    seen.forEach(
        (pair, result) -> {
          TrackedCoherence expected = separately(pair.first(), pair.second());
          assertThat(result.coherence().values()).isEqualTo(expected.coherence().values());
          assertThat(result.lower().values()).isEqualTo(expected.lower().values());
        });
  }

  @Test
  void tilesGiveTheSameWhenTheSpectraDoNotFit() {
    int[] firsts = {0, 4, 1, 5, 2, 0};
    int[] seconds = {1, 0, 3, 2, 3, 5};
    double[][] seen = new double[firsts.length][];
    new ZPairs(
            TRACKER.model(),
            Segments.of(CHANNELS.get(0), 50),
            CHANNELS,
            firsts,
            seconds,
            Engine.standard())
        .run(
            220_000,
            new Band(0, 24),
            Engine.standard(),
            (pair, spectra, run) -> seen[pair] = run.coherence());
    for (int pair = 0; pair < seen.length; pair++) {
      assertThat(seen[pair])
          .isEqualTo(separately(firsts[pair], seconds[pair]).coherence().values());
    }
  }

  @Test
  void aBandOfChosenPairs() {
    TrackedPairs band =
        PairTracker.ofTracker(TRACKER)
            .withPairs(List.of(new ChannelPair(3, 1), new ChannelPair(0, 5)))
            .trackBand(CHANNELS, 8, 13);
    double[] first = separately(3, 1).coherence().bandMean(8, 13);
    assertThat(band.coherence(0)).isEqualTo(first);
    assertThat(band.coherence(1)).isEqualTo(separately(0, 5).coherence().bandMean(8, 13));
    assertThat(band.meanMatrix()[1][3])
        .isCloseTo(Arrays.stream(first).average().orElseThrow(), within(1e-15));
    assertThat(band.meanMatrix()[1][2]).isNaN();
    assertThat(band.array("pair").values()).containsExactly(4, 2, 1, 6);
    assertThat(band.array("coherence").shape()).containsExactly(27, 2);
    assertThat(band.warnings()).singleElement().asString().startsWith("1 of 2 pairs");
  }

  /** Throws a checked exception without declaring it, as Kotlin or Scala code can. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void throwUndeclared(Throwable failure) throws T {
    throw (T) failure;
  }

  @Test
  void aCheckedExceptionFromAConsumerOnAnotherThreadIsNotLost() {
    IOException failure = new IOException("The disk is full.");
    Thread caller = Thread.currentThread();
    // Each worker runs to its end before the caller starts, so the failure is always a worker's.
    Engine engine =
        Engine.standard()
            .withThreads(2)
            .withExecutor(
                task ->
                    CompletableFuture.runAsync(task, work -> new Thread(work).start())
                        .exceptionally(lost -> null)
                        .join());
    AtomicInteger calls = new AtomicInteger();
    assertThatThrownBy(
            () ->
                PairTracker.ofTracker(TRACKER)
                    .track(
                        CHANNELS,
                        (pair, result) -> {
                          if (calls.incrementAndGet() == 7
                              && !Thread.currentThread().equals(caller)) {
                            throwUndeclared(failure);
                          }
                        },
                        engine))
        .cause()
        .isSameAs(failure);
    assertThat(calls).hasValue(7);
  }

  @Test
  void aCheckedExceptionFromAListenerReachesTheCallerAndEndsTheStream() {
    IOException failure = new IOException("The disk is full.");
    double[] samples = CHANNELS.get(0).samples();
    CoherenceStream pushed = TRACKER.stream(100, 0, estimate -> throwUndeclared(failure));
    assertThatThrownBy(() -> pushed.push(samples, samples)).isSameAs(failure);
    assertThatThrownBy(pushed::finish).isInstanceOf(IllegalStateException.class);
    CoherenceStream lagging = TRACKER.stream(100, 30, estimate -> throwUndeclared(failure));
    lagging.push(samples, samples);
    assertThatThrownBy(lagging::finish).isSameAs(failure);
  }

  @Test
  void refusesBeforeAnyWork() {
    PairTracker all = PairTracker.ofTracker(TRACKER);
    List<Signal> withDead = new ArrayList<>(CHANNELS);
    withDead.add(Signal.of(new double[1375], 100).withName("T7"));
    assertThatThrownBy(() -> all.trackBand(withDead, 8, 13)).hasMessageContaining("'T7' is flat");
    assertThatThrownBy(
            () -> all.withPairs(List.of(new ChannelPair(0, 6))).trackBand(CHANNELS, 8, 13))
        .hasMessageContaining("there are 6 channels");
    assertThatThrownBy(() -> new ChannelPair(2, 2)).hasMessageContaining("two different");
    Signal hour = Signal.of(Noise.white(1_200_000, 1), 100);
    assertThatThrownBy(() -> all.trackBand(Collections.nCopies(448, hour), 8, 13))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("100128 pairs at 24000 times would hold 2403072000 values");
  }
}
