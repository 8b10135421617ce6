package io.github.cohtrack.oscillation;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.Settings;
import io.github.cohtrack.internal.filter.AnalyticFilter;
import io.github.cohtrack.internal.simd.ComplexRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows oscillations whose frequencies drift, each with a narrow filter that steers itself.
 * Immutable and thread-safe.
 *
 * <p>On the analytic signal u, a component's output is y(n) = β·a·y(n-1) + (1-β)·u(n), and its pole
 * a = exp(iω) points along the running mean Q(n) = δ·Q(n-1) + (1-δ)·y(n)·conj(y(n-1)). With several
 * components, each first passes zeros at the others' frequencies. With several channels, all share
 * the filters, and each steers them in proportion to how oscillatory its output is.
 *
 * <p>β and δ act per sample; the defaults suit rates near 250 Hz. Missing samples, and stretches
 * that are flat for 32 samples and either last a period of the lowest starting frequency or begin
 * or end in a jump, give NaN; the trackers carry their state across.
 *
 * <p>Van Zaen et al. (2010), Adaptive tracking of EEG oscillations, Journal of Neuroscience Methods
 * 186, 97-106.
 */
public final class OscillationTracker {
  private static final int LEAST_PERIODS = 2;
  private static final int MOST_COMPONENTS = 64;

  /** Samples between looks at progress and cancellation. */
  private static final int ROUND = 1 << 16;

  private final double[] starts;
  private final @Nullable Passband band;
  private final TrackerSettings settings;

  OscillationTracker(double[] starts, @Nullable Passband band, TrackerSettings settings) {
    this.starts = starts;
    this.band = band;
    this.settings = settings;
  }

  /** A tracker with one component for each of these distinct starting frequencies, in Hz. */
  public static OscillationTracker ofStart(double... hertz) {
    double[] starts = hertz.clone();
    Checks.require(
        starts.length > 0 && starts.length <= MOST_COMPONENTS,
        "There are %d starting frequencies. Give from 1 to %d, one for each oscillation.",
        starts.length,
        MOST_COMPONENTS);
    Arrays.stream(starts).forEach(start -> Checks.positive("A starting frequency", start));
    Checks.require(
        Arrays.stream(starts).distinct().count() == starts.length,
        "The starting frequencies %s repeat, and equal trackers never part. Make them differ.",
        Arrays.toString(starts));
    return new OscillationTracker(starts, null, TrackerSettings.STANDARD);
  }

  /**
   * The same as {@link #ofStart}.
   *
   * @deprecated It looks like a copy, but it is static and keeps no setting. Use {@link #ofStart}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public static OscillationTracker withStart(double... hertz) {
    return ofStart(hertz);
  }

  /**
   * A copy that first applies the {@link io.github.cohtrack.signal.BandPass} with these edges, in
   * Hz. Without one, strong slow activity draws the trackers away, and only what lies below a
   * quarter of the lowest starting frequency or next to Nyquist is removed.
   */
  public OscillationTracker withBand(double low, double high) {
    Passband chosen = new Passband(low, high);
    for (double start : starts) {
      Checks.require(
          start >= low && start <= high,
          "The starting frequency %s Hz lies outside the band %s to %s Hz. Move one of them.",
          start,
          low,
          high);
    }
    return new OscillationTracker(starts, chosen, settings);
  }

  /** A copy with this pole radius, between 0 and 1: the filter is (1-β)·rate/π Hz wide. 0.975. */
  public OscillationTracker withBeta(double beta) {
    return new OscillationTracker(starts, band, settings.withBeta(beta));
  }

  /** A copy whose frequency remembers about 1/(1-δ) samples; δ is between 0 and 1. 0.95. */
  public OscillationTracker withDelta(double delta) {
    return new OscillationTracker(starts, band, settings.withDelta(delta));
  }

  /** A copy whose zeros have this radius, above 0 and at most 1 (full cancellation). 0.95. */
  public OscillationTracker withGamma(double gamma) {
    return new OscillationTracker(starts, band, settings.withGamma(gamma));
  }

  /** A copy in which each component cancels only its nearest neighbour, or (the default) all. */
  public OscillationTracker withNearestZero(boolean nearestOnly) {
    return new OscillationTracker(starts, band, settings.withNearestZero(nearestOnly));
  }

  /**
   * A copy that settles beforehand on the mirror image of each trial's first seconds, or all of a
   * shorter trial. The default is 0; the paper uses 0.5.
   */
  public OscillationTracker withMirroredStart(double seconds) {
    return new OscillationTracker(starts, band, settings.withMirroredSeconds(seconds));
  }

  /** {@link #track(Signal, Engine)} on the standard engine. */
  public TrackedOscillations track(Signal signal) {
    return track(signal, Engine.standard());
  }

  /**
   * Tracks one signal.
   *
   * @throws io.github.cohtrack.InvalidInputException if it is flat throughout, holds fewer than two
   *     periods of a starting frequency, or a frequency lies above Nyquist
   */
  public TrackedOscillations track(Signal signal, Engine engine) {
    return trackJointly(List.of(signal), engine);
  }

  /** {@link #trackJointly(List, Engine)} on the standard engine. */
  public TrackedOscillations trackJointly(List<Signal> channels) {
    return trackJointly(channels, Engine.standard());
  }

  /** Tracks oscillations that simultaneous channels share. */
  public TrackedOscillations trackJointly(List<Signal> channels, Engine engine) {
    return trackTrialsJointly(List.of(channels), engine).get(0);
  }

  /** {@link #trackTrials(List, Engine)} on the standard engine. */
  public List<TrackedOscillations> trackTrials(List<Signal> trials) {
    return trackTrials(trials, Engine.standard());
  }

  /**
   * Tracks each trial on its own, but many at once, in SIMD lanes. Trials share a rate and may
   * differ in length. A trial that is flat throughout gives NaN, unless all are.
   */
  public List<TrackedOscillations> trackTrials(List<Signal> trials, Engine engine) {
    return trackTrialsJointly(trials.stream().map(List::of).toList(), engine);
  }

  /** {@link #trackTrialsJointly(List, Engine)} on the standard engine. */
  public List<TrackedOscillations> trackTrialsJointly(List<List<Signal>> trials) {
    return trackTrialsJointly(trials, Engine.standard());
  }

  /** Tracks many trials, each a list of simultaneous channels. */
  public List<TrackedOscillations> trackTrialsJointly(List<List<Signal>> trials, Engine engine) {
    Trials input = new Trials(trials);
    List<Tracks> tracks = run(input, engine);
    Map<String, String> described = describe(input.rate());
    double[] unheld = band == null ? starts : new double[0];
    return IntStream.range(0, input.count())
        .mapToObj(
            t -> new TrackedOscillations(input.channelsOf(t), tracks.get(t), described, unheld))
        .toList();
  }

  /**
   * A tracker to feed with analytic samples as they arrive.
   *
   * @throws io.github.cohtrack.InvalidInputException if a band or a mirrored start is set, since
   *     both need later samples
   */
  public OscillationStream stream(double rate, int channels) {
    Checks.require(
        band == null && settings.mirroredSeconds() == 0,
        "A stream cannot look ahead, as a band and a mirrored start do. Use a tracker without"
            + " them, and filter the input causally.");
    Checks.atLeast("The number of channels", channels, 1);
    double[] cycles = cyclesPerSample(Checks.positive("The sampling rate", rate));
    return new OscillationStream(
        new OscillatorBank(settings, cycles, channels, 1, 1), rate, channels);
  }

  List<Tracks> run(Trials input, Engine engine) {
    double rate = input.rate();
    // First, so that a band beyond Nyquist is named, not the start that was taken from it.
    AnalyticFilter filter = filterFor(input.shortest());
    double[] cycles = cyclesPerSample(rate);
    int channels = input.channelCount();
    long values = input.totalLength() * starts.length;
    Checks.allocatable(
        "The set of tracks", values, 2 * channels + 1, "Use fewer samples or components.");
    List<ComplexRow> analytic = input.analytic(filter, lowest(), Parallel.stage(engine, 0, 0.4));
    List<Tracks> tracks = new ArrayList<>();
    for (int t = 0; t < input.count(); t++) {
      tracks.add(new Tracks(analytic.subList(t * channels, (t + 1) * channels), starts.length));
    }
    List<TrialGroup> groups = new ArrayList<>();
    for (int t = 0; t < tracks.size(); t += TrialGroup.MOST_TRIALS) {
      List<Tracks> members = tracks.subList(t, Math.min(tracks.size(), t + TrialGroup.MOST_TRIALS));
      groups.add(new TrialGroup(members, settings, cycles, rate));
    }
    int longest = tracks.stream().mapToInt(Tracks::length).max().orElseThrow();
    long mirrored = Math.round(settings.mirroredSeconds() * rate);
    advance(groups, longest, mirrored, Parallel.stage(engine, 0.4, 1));
    tracks.forEach(Tracks::blankUnobserved);
    return tracks;
  }

  private static void advance(List<TrialGroup> groups, int length, long mirrored, Engine engine) {
    for (long next = 0; next < length; next += ROUND) {
      long from = next;
      long to = Math.min(length, from + ROUND);
      Parallel.run(
          Parallel.stage(engine, (double) from / length, (double) to / length),
          groups.size(),
          () ->
              group -> {
                if (from == 0) {
                  groups.get(group).warmUp(mirrored);
                }
                groups.get(group).advance(from, to);
              });
    }
  }

  private double lowest() {
    return Arrays.stream(starts).min().orElseThrow();
  }

  private double highest() {
    return Arrays.stream(starts).max().orElseThrow();
  }

  private double[] cyclesPerSample(double rate) {
    Checks.require(
        highest() < rate / 2,
        "The starting frequency %s Hz is not below the Nyquist frequency. Start below %s Hz.",
        highest(),
        rate / 2);
    return Arrays.stream(starts).map(start -> start / rate).toArray();
  }

  private AnalyticFilter filterFor(Signal signal) {
    double rate = signal.rate();
    Checks.require(
        signal.length() * lowest() >= LEAST_PERIODS * rate,
        "The %s s of %s hold fewer than %d periods of %s Hz. The lowest usable frequency is %s Hz:"
            + " follow a faster rhythm or use a longer stretch.",
        signal.length() / rate,
        Checks.describe(signal, "the signal"),
        LEAST_PERIODS,
        lowest(),
        LEAST_PERIODS * rate / signal.length());
    if (band != null) {
      return band.filterFor(signal);
    }
    double room = Math.min(lowest(), rate / 2 - highest()) / rate;
    // An edge sharper than the record can resolve would only lengthen the filter.
    double transition = Math.max(room / 2, 1.0 / signal.length());
    return new AnalyticFilter(transition / 2, 0.5 - transition / 2, transition);
  }

  private Map<String, String> describe(double rate) {
    String start =
        Arrays.stream(starts).mapToObj(Double::toString).collect(Collectors.joining(","));
    Settings described =
        new Settings()
            .with("rate", rate)
            .with("start", start)
            .with("band", band == null ? "none" : band);
    return settings
        .addTo(described)
        .with("gamma", settings.gamma())
        .with("nearest_zero", settings.nearestZero())
        .toMap();
  }
}
