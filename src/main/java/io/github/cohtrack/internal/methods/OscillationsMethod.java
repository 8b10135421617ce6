package io.github.cohtrack.internal.methods;

import static io.github.cohtrack.internal.methods.AdaptationOptions.BETA;
import static io.github.cohtrack.internal.methods.AdaptationOptions.DELTA;
import static io.github.cohtrack.internal.methods.AdaptationOptions.MIRROR;
import static io.github.cohtrack.internal.methods.AdaptationOptions.RESAMPLE;

import io.github.cohtrack.Engine;
import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.Trials;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.oscillation.TrackerSettings;
import io.github.cohtrack.internal.summary.Numbers;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.method.Analysis;
import io.github.cohtrack.method.Arguments;
import io.github.cohtrack.method.ArrayDescription;
import io.github.cohtrack.method.Option;
import io.github.cohtrack.method.Range;
import io.github.cohtrack.oscillation.OscillationTracker;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** {@code oscillations}, which is {@link OscillationTracker}. */
public final class OscillationsMethod extends BuiltInMethod {
  private static final Option<Range> BAND =
      Option.ofRange(
              "band",
              "LO,HI",
              "Keep only this band, so that stronger activity cannot draw the trackers away")
          .withJavaName("withBand");
  private static final Option<List<Double>> START =
      Option.ofNumbers("start", "HZ", "A starting frequency for each oscillation")
          .withDefault(
              "the band's centre",
              others -> others.find(BAND).map(band -> List.of((band.low() + band.high()) / 2)));
  private static final Option<Double> GAMMA =
      Option.ofNumber("gamma", "G", "The radius of the zeros that cancel other components")
          .withDefault(TrackerSettings.DEFAULT_GAMMA);
  private static final Option<Boolean> NEAREST_ZERO =
      Option.ofFlag("nearest-zero", "Cancel only the nearest component");

  public OscillationsMethod() {
    super(
        "oscillations",
        "Follow the frequency, amplitude and phase of drifting oscillations.\n"
            + "Several channels steer the same filters jointly.",
        Channels.ONE_OR_MORE,
        List.of(START, BAND, BETA, DELTA, MIRROR, RESAMPLE, GAMMA, NEAREST_ZERO),
        List.of(
            byComponent("tracked_frequency", "each oscillation's frequency in Hz"),
            byComponent("amplitude", "its amplitude in the first channel"),
            byComponent("phase", "its phase in the first channel").withoutAverages(),
            byComponent("signal", "its waveform in the first channel")));
  }

  @Override
  public Analysis configure(Arguments arguments) {
    List<Double> starts =
        arguments
            .find(START)
            .orElseThrow(
                () -> Checks.invalid("Say what to follow, as with `start=10` or `band=8,13`."));
    OscillationTracker tracker =
        OscillationTracker.ofStart(starts.stream().mapToDouble(Double::doubleValue).toArray())
            .withBeta(arguments.get(BETA))
            .withDelta(arguments.get(DELTA))
            .withGamma(arguments.get(GAMMA))
            .withNearestZero(arguments.get(NEAREST_ZERO))
            .withMirroredStart(arguments.get(MIRROR));
    return new Configured(
        arguments.apply(tracker, BAND, (t, band) -> t.withBand(band.low(), band.high())),
        new AdaptationOptions(arguments));
  }

  private static ArrayDescription byComponent(String name, String meaning) {
    return ArrayDescription.of(name, meaning, NamedArray.TIME, "component");
  }

  private record Configured(OscillationTracker tracker, AdaptationOptions adaptation)
      implements Analysis {
    @Override
    public Result run(List<Signal> channels, List<Trials.Event> events, Engine engine) {
      return adaptation.annotated(
          tracker.trackJointly(adaptation.resampled(channels, engine), engine));
    }

    @Override
    public List<String> findings(Result result) {
      ResultView view = new ResultView(result);
      List<String> lines = new ArrayList<>();
      for (int k = 0; k < view.values("component").length; k++) {
        double[] sorted =
            Arrays.stream(view.column("tracked_frequency", k))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int count = sorted.length;
        if (count > 0) {
          lines.add(
              Checks.format(
                  "Component %d: median %s Hz; 90%% of the time from %s.",
                  k + 1,
                  Numbers.brief(sorted[count / 2]),
                  Numbers.hertz(sorted[count / 20], sorted[count - 1 - count / 20])));
        }
      }
      return lines;
    }
  }
}
