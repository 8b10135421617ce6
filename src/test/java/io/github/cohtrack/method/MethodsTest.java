package io.github.cohtrack.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.methods.Wording;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.oscillation.PhaseSynchrony;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.spectrum.SpectralTracker;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MethodsTest {
  private static final CoupledPair PAIR = RealisticScenario.THETA.simulate(0.5, 1);
  private static final Signal X = Signal.of(Arrays.copyOf(PAIR.x().samples(), 8192), 1000);
  private static final Signal Y = Signal.of(Arrays.copyOf(PAIR.y().samples(), 8192), 1000);

  /** What a Java program gets from each estimator when it sets only what it must. */
  private static Result direct(String name) {
    return switch (name) {
      case "ztrack" -> ZTracker.ofSegmentLength(128).track(X, Y);
      case "autotrack" -> AutoTracker.ofSegmentLength(128).track(X, Y);
      case "multiwavelet" -> Multiwavelet.standard().estimate(X, Y);
      case "wavelet" -> WaveletCoherence.standard().test(X, Y);
      case "spectrum" -> SpectralTracker.ofSegmentLength(128).track(X);
      case "oscillations" -> OscillationTracker.ofStart(8).track(X);
      case "sync" -> PhaseSynchrony.ofRatio(7, 1).measure(X, X);
      case "lsw" -> LswCoherence.standard().estimate(X, Y);
      case "pairs" ->
          PairTracker.ofTracker(ZTracker.ofSegmentLength(128)).trackBand(List.of(X, Y), 0, 500);
      default -> throw new AssertionError("Add the method " + name + " to this test.");
    };
  }

  static Stream<String> names() {
    return Methods.all().stream().map(Method::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void aDescriptionIsTrueOfItsEstimator(String name) {
    Method method = Methods.named(name);
    Map<String, String> needed = name.equals("oscillations") ? Map.of("start", "8") : Map.of();
    Analysis analysis = method.configure(Arguments.of(method.options(), needed));

    Result result =
        analysis.run(
            List.of(X, Y).subList(0, method.leastChannels()), List.of(), Engine.standard());

    Result expected = direct(name);
    assertThat(result.method()).isEqualTo(name);
    assertThat(result.settings()).containsAllEntriesOf(expected.settings());
    assertThat(
            result.arrays().stream()
                .filter(array -> !array.dimensions().equals(List.of(array.name())))
                .map(array -> array.name() + array.dimensions()))
        .containsExactlyInAnyOrderElementsOf(
            method.arrays().stream().map(array -> array.name() + array.dimensions()).toList());
    String main = method.arrays().get(0).name();
    assertThat(Arrays.equals(result.array(main).values(), expected.array(main).values())).isTrue();
    assertThat(analysis.findings(result)).isNotEmpty();
    assertThat(method.options()).extracting(Option::name).doesNotHaveDuplicates();
  }

  @Test
  void valuesHaveOneSpellingAndDefaultsMayDependOnOthers() {
    List<Option<?>> options = Methods.named("spectrum").options();
    assertThat(
            Arguments.of(options, Map.of("process_noise", " 5e-2", "whiten", "OFF", "tapers", "03"))
                .asText())
        .isEqualTo(
            Map.of(
                "process-noise",
                "0.05",
                "alpha",
                "1.0",
                "whiten",
                "off",
                "tapers",
                "3",
                "segment",
                "128",
                "causal",
                "false"));
    assertThat(Arguments.of(options, Map.of()).asText())
        .containsEntry("alpha", "0.9")
        .containsEntry("taper", "hann");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ztrack | segmnet     | 64   | no option `segmnet`
          ztrack | segment     | 1.5  | `segment` is '1.5'. Give a whole number
          ztrack | alpha       | 1d   | a finite number
          ztrack | causal      | yes  | true or false
          ztrack | whiten      | much | auto, on or off
          ztrack | band        | 9,8  | the smaller first
          lsw    | half-window | 3,,4 | whole numbers
          pairs  | pairs       | 1:1  | two different channels
          pairs  | pairs       | a:b  | counted from 1
          sync   | ratio       | 7    | such as 7:1
          """)
  void aBadValueIsRefusedWithItsRule(String name, String option, String value, String message) {
    Method method = Methods.named(name);
    assertThatThrownBy(
            () -> method.configure(Arguments.of(method.options(), Map.of(option, value))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anUnknownMethodListsTheKnownOnes() {
    assertThatThrownBy(() -> Methods.named("track"))
        .hasMessageContainingAll("'track'", "ztrack, autotrack");
  }

  @Test
  void aCommandLineGetsMessagesInItsOwnTerms() {
    Wording wording = new Wording(Methods.named("ztrack").options());
    assertThat(
            wording.of(
                "Give withHighestFrequency(6), ofSegmentLength(512) or `band=8,13`; see"
                    + " withWhitening(Whitening.OFF)."))
        .isEqualTo("Give --fmax 6, --segment 512 or --band 8,13; see --whiten off.");
    assertThat(wording.of("The channel 'withEyes' costs $5 without a filter."))
        .isEqualTo("The channel 'withEyes' costs $5 without a filter.");
  }
}
