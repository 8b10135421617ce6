package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.signal.Resampler;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How oscillation trackers adapt, for the commands that run them. */
final class AdaptationOptions {
  @Option(
      names = "--beta",
      order = 20,
      paramLabel = "B",
      description = "The filter is (1-B)*rate/pi Hz wide (default: ${DEFAULT-VALUE}).")
  double beta = 0.975;

  @Option(
      names = "--delta",
      order = 21,
      paramLabel = "D",
      description = "The frequency remembers about 1/(1-D) samples (default: ${DEFAULT-VALUE}).")
  double delta = 0.95;

  @Option(
      names = "--mirror",
      order = 22,
      paramLabel = "S",
      description = "First settle on the mirror image of this many seconds (default: none).")
  double mirror;

  @Option(
      names = "--resample",
      order = 23,
      paramLabel = "HZ",
      description = "First change to this rate. The defaults of beta and delta suit 250 Hz.")
  @Nullable Double resample;

  List<Signal> signals(Input input, int most, Engine engine) {
    if (resample == null) {
      return input.signals(1, most);
    }
    Resampler resampler = Resampler.withRate(resample);
    List<Signal> signals = input.signals(1, most);
    input.provenance().put("resample", resample.toString());
    Engine silent = engine.withProgress(done -> {});
    return signals.stream().map(signal -> resampler.resample(signal, silent)).toList();
  }
}
