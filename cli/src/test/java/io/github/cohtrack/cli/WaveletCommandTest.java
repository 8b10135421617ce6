package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.simulate.SignalPair;
import io.github.cohtrack.simulate.WanderingRhythms;
import io.github.cohtrack.testing.TestData;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaveletCommandTest {
  @TempDir Path folder;
  private Path example;
  private Path out;

  @BeforeEach
  void simulate() {
    example = folder.resolve("example.npz");
    out = folder.resolve("result.npz");
    Cli.run("simulate", "sheppard", "--seed", 2, "--out", example).succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"shift", "moments", "aaft", "fourier"})
  void everyNullFillsTheSameArrays(String model) {
    Npz result =
        analyse(
            example, "--to 400 --fmin 0.58 --fmax 0.62 --step 10 --surrogates 40 --null " + model);
    for (String map : new String[] {"magnitude", "coherence", "phase", "score", "p_value"}) {
      assertThat(result.shape(map)).containsExactly(400, 2);
      assertThat(result.values(map)[400]).isFinite();
    }
    for (String vector : new String[] {"mean", "null_mean", "null_sd", "null_sd_of_mean"}) {
      assertThat(Arrays.stream(result.values(vector))).hasSize(2).allMatch(value -> value > 0);
    }
    assertThat(Arrays.stream(result.values("mean_p_value"))).hasSize(2).allMatch(p -> p < 0.05);
    assertThat(result.values("time")).startsWith(0.5, 1.5);
    assertThat(result.text("settings")).contains(model);
  }

  @Test
  void optionsReachTheLibrary() {
    SignalPair pair = WanderingRhythms.shared(2);
    WaveletCoherence row =
        WaveletCoherence.standard().withLowestFrequency(0.3).withHighestFrequency(0.3);
    String options = "--fmin 0.3 --fmax 0.3 --phase-only --periods 8 --null aaft --surrogates 25";
    assertThat(analyse(example, options + " --seed 7").values("null_mean"))
        .isEqualTo(
            row.withPhaseOnly(true)
                .withPeriods(8)
                .withNull(NullModel.aaft(25, 7))
                .test(pair.x(), pair.y())
                .nullMean());
    assertThat(analyse(example, "--fmin 0.3 --fmax 0.3 --shifts 50").values("null_mean"))
        .isEqualTo(row.withNull(NullModel.shifts(50)).test(pair.x(), pair.y()).nullMean());
    assertThat(analyse(example, "--fmin 0.3 --fmax 0.3 --whole-record").values("magnitude"))
        .isEqualTo(row.withWholeRecord().test(pair.x(), pair.y()).mean());
  }

  @Test
  void plotsAndSummarises() {
    Path plot = folder.resolve("plot.png");
    for (String options : new String[] {"", " --phase-only --whole-record"}) {
      wavelet(example, "--fmin 0.25 --fmax 0.8" + options, "--plot", plot).succeeded();
      Cli.assertPicture(plot);
    }
    assertThat(wavelet(example, "--fmin 0.58 --fmax 0.62").succeeded().out())
        .contains("Coupled, at a false discovery rate of 5%: 0.58 to 0.609 Hz.");
    assertThat(wavelet(example, "--fmin 0.3 --fmax 0.3").succeeded().out())
        .contains("No frequency is coupled");
  }

  @Test
  void refusesWithTheRemedy() {
    wavelet(example, "--null guess").refused("'guess'", "shift, moments, aaft or fourier");
    wavelet(example, "--fmin 0.001").refused("lowest usable frequency is 0.0173 Hz");
    wavelet(example, "--fmax 6").refused("highest usable frequency");
    wavelet(example, "--null aaft --surrogates 3").refused("19 or more");
    wavelet(example, "--whole-record --periods 5").refused("Leave them out");
  }

  @Test
  void breathingIsFoundInTheBloodPressureThoughTooRegularForTheMoments() {
    Path file = TestData.file("recordings/mimic_ecg_abp_resp.csv");
    String options = "--channels ABP_mmHg,RESP --fmin 0.31 --fmax 0.31";
    assertThat(analyse(file, options).values("mean_p_value")[0]).isLessThan(0.01);
    assertThat(wavelet(file, options + " --null moments", "--out", out).succeeded().err())
        .contains("No test at 0.31 Hz", "very regular rhythm");
    assertThat(Npz.read(out).values("flag")).containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shift", "moments", "aaft", "fourier"})
  void pressureAndCerebralFlowAreCoupledNearATenthOfAHertz(String model) {
    Npz result =
        analyse(
            TestData.file("recordings/carnet_pressure_flow.csv"),
            "--channels abp,mcav_l --fmin 0.1 --fmax 0.1 --surrogates 200 --null " + model);
    assertThat(result.values("mean_p_value")[0]).isLessThan(0.05);
  }

  private Npz analyse(Path file, String options) {
    wavelet(file, options, "--out", out).succeeded();
    return Npz.read(out);
  }

  private static Cli wavelet(Path file, String options, Object... more) {
    return Cli.run(
        Stream.of(new Object[] {"wavelet", file}, options.split(" ", -1), more)
            .flatMap(Arrays::stream)
            .toArray());
  }
}
