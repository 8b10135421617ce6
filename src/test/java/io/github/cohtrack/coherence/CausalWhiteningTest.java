package io.github.cohtrack.coherence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Statistics;
import io.github.cohtrack.signal.BandPass;
import io.github.cohtrack.signal.Whitening;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.RealisticScenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whitening that may use only the past. */
class CausalWhiteningTest {
  private static final ZTracker CAUSAL = ZTracker.ofSegmentLength(128).withCausal(true);
  private static final CoupledPair STEEP = RealisticScenario.BAND_PASSED.simulate(1);

  private static List<double[]> streamed(
      ZTracker tracker, CoupledPair pair, List<String> warnings) {
    List<double[]> rows = new ArrayList<>();
    CoherenceStream stream =
        tracker.stream(1000, 0, estimate -> rows.add(estimate.values().clone()));
    for (int at = 0; at < pair.x().length(); at += 1500) {
      stream.push(
          pair.x().samples(), pair.y().samples(), at, Math.min(1500, pair.x().length() - at));
    }
    warnings.addAll(stream.warnings());
    return rows;
  }

  @Test
  void withoutACalibrationItWarnsAndNamesTheRemedy() {
    List<String> warnings = new ArrayList<>(CAUSAL.track(STEEP.x(), STEEP.y()).warnings());
    streamed(CAUSAL, STEEP, warnings);
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("withCalibration"));
    CoupledPair spikes = RealisticScenario.SPIKES.simulate(1);
    assertThat(CAUSAL.track(spikes.x(), spikes.y()).warnings())
        .anyMatch(warning -> warning.contains("few events"));
    CoupledPair white = RealisticScenario.WHITE.simulate(1);
    List<String> none = new ArrayList<>(CAUSAL.track(white.x(), white.y()).warnings());
    streamed(CAUSAL, white, none);
    assertThat(none).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCalibratedStreamEqualsTheCausalRunAndIsHonest(boolean rectify) {
    ZTracker tracker = CAUSAL.withCalibration(10).withRectify(rectify, false);
    TrackedCoherence batch = tracker.track(STEEP.x(), STEEP.y());
    List<String> warnings = new ArrayList<>(batch.warnings());
    List<double[]> rows = streamed(tracker, STEEP, warnings);
    assertThat(rows.stream().flatMapToDouble(Arrays::stream).toArray())
        .isEqualTo(batch.coherence().values());
    assertThat(warnings).isEmpty();
    assertThat(rows.get(78)[0]).isNaN();
    assertThat(rows.get(79)[0]).isBetween(0.0, 1.0);
    // Unrelated white noises give 0.105 without the backward pass.
    assertThat(Statistics.mean(batch.coherence().values())).isCloseTo(0.105, within(0.03));
  }

  @Test
  void channelsWithUnlikeFiltersStayInStep() {
    CoupledPair pair = RealisticScenario.WHITE.simulate(0.8, 1);
    Signal filtered = BandPass.ofEdges(20, 200).filter(pair.y());
    TrackedCoherence result = CAUSAL.withCalibration(10).track(pair.x(), filtered);
    assertThat(Statistics.mean(result.coherence().bandMean(40, 180))).isCloseTo(0.8, within(0.06));
  }

  @Test
  void noEstimateUsesLaterSamples() {
    double[] changed = STEEP.x().samples().clone();
    Arrays.setAll(changed, n -> n < 128 * 4 * 60 ? changed[n] : 5 - changed[n]);
    for (ZTracker tracker : List.of(CAUSAL, CAUSAL.withHighestFrequency(100))) {
      TimeFrequencyMap whole = tracker.withCalibration(10).track(STEEP.x(), STEEP.y()).coherence();
      double[] other =
          tracker
              .withCalibration(10)
              .track(Signal.of(changed, 1000), STEEP.y())
              .coherence()
              .values();
      int before =
          (int) Arrays.stream(whole.times()).filter(t -> t < 30.72).count()
              * whole.frequencyCount();
      assertThat(Arrays.copyOf(other, before)).isEqualTo(Arrays.copyOf(whole.values(), before));
      assertThat(other).isNotEqualTo(whole.values());
    }
  }

  @Test
  void contradictionsAreRefusedWithTheRemedy() {
    assertThatThrownBy(() -> CAUSAL.withWhitening(Whitening.ON).track(STEEP.x(), STEEP.y()))
        .hasMessageContaining("withCalibration");
    assertThatThrownBy(() -> CAUSAL.withCalibration(0.5).track(STEEP.x(), STEEP.y()))
        .hasMessageContaining("Give 1.025 s");
    assertThatThrownBy(() -> CAUSAL.withCalibration(60).track(STEEP.x(), STEEP.y()))
        .hasMessageContaining("leaves no segment");
    assertThatThrownBy(
            () -> CAUSAL.withCalibration(5).withWhitening(Whitening.OFF).stream(1000, 0, e -> {}))
        .hasMessageContaining("Drop one");
    assertThatThrownBy(() -> CAUSAL.withHighestFrequency(40).stream(1000, 0, e -> {}))
        .hasMessageContaining("longer segment");
  }
}
