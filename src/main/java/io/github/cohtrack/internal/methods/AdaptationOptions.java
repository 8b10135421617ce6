package io.github.cohtrack.internal.methods;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.oscillation.TrackerSettings;
import io.github.cohtrack.method.Arguments;
import io.github.cohtrack.method.Option;
import io.github.cohtrack.signal.Resampler;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How oscillation trackers adapt, for the methods that run them. */
final class AdaptationOptions {
  static final Option<Double> BETA =
      Option.ofNumber("beta", "B", "The filter is (1-B)*rate/pi Hz wide")
          .withDefault(TrackerSettings.DEFAULT_BETA);
  static final Option<Double> DELTA =
      Option.ofNumber("delta", "D", "The frequency remembers about 1/(1-D) samples")
          .withDefault(TrackerSettings.DEFAULT_DELTA);
  static final Option<Double> MIRROR =
      Option.ofNumber("mirror", "S", "First settle on the mirror image of this many seconds")
          .withDefault(TrackerSettings.DEFAULT_MIRRORED_SECONDS);
  static final Option<Double> RESAMPLE =
      Option.ofNumber(
          "resample",
          "HZ",
          "First change to this rate. The defaults of beta and delta suit 250 Hz");

  private final Optional<Double> rate;
  private final Optional<Resampler> resampler;

  AdaptationOptions(Arguments arguments) {
    rate = arguments.find(RESAMPLE);
    resampler = rate.map(Resampler::ofRate);
  }

  List<Signal> resampled(List<Signal> channels, Engine engine) {
    Engine silent = engine.withProgress(done -> {});
    return channels.stream()
        .map(signal -> resampler.map(to -> to.resample(signal, silent)).orElse(signal))
        .toList();
  }

  Result annotated(Result result) {
    return rate.map(
            hertz -> Annotated.after(Map.of("resample", hertz.toString()), List.of(), result))
        .orElse(result);
  }
}
