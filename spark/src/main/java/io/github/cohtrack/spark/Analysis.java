package io.github.cohtrack.spark;

import io.github.cohtrack.internal.Checks;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A method and all settings that shape its rows, checked. It is serialized as text. */
final class Analysis implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Set<String> NOT_TO_AVERAGE =
      Set.of(
          "phase",
          "p_value",
          "mean_p_value",
          "mean_q_value",
          "flag",
          "coherence_p_value",
          "mean_coherence_p_value",
          "mean_coherence_q_value");

  /** The setting, and its key among those of a folder. */
  static final String WHITEN = "whiten";

  static final String WHITEN_KEY = "cohtrack.setting." + WHITEN;

  private final transient Method method;
  private final transient Estimator estimator;
  private final transient Selection selection;
  private final transient List<String> arrays;
  private final transient Optional<Options.Range> band;
  private final transient Map<String, String> settings;
  private final transient boolean whiteningIsDefault;

  Analysis(Method method, Map<String, String> given) {
    Options options = new Options(given);
    this.method = method;
    estimator = method.estimator(options);
    selection = new Selection(options, method.takesPairs());
    arrays = options.list("arrays", method.arrays().get(0));
    band = options.range("band");
    settings = options.finish(method.label());
    whiteningIsDefault = settings.containsKey(WHITEN) && !given.containsKey(WHITEN);
    for (String array : arrays) {
      Checks.require(
          method.arrays().contains(array),
          "%s has no array '%s'. Choose --arrays from %s.",
          method.label(),
          array,
          String.join(", ", method.arrays()));
      Checks.require(
          Collections.frequency(arrays, array) == 1,
          "--arrays names '%s' twice. Name it once.",
          array);
      Checks.require(
          band.isEmpty() || !NOT_TO_AVERAGE.contains(array),
          "The mean of '%s' over a band has no meaning. Drop --band, or that array.",
          array);
    }
  }

  Method method() {
    return method;
  }

  Estimator estimator() {
    return estimator;
  }

  Selection selection() {
    return selection;
  }

  List<String> arrays() {
    return arrays;
  }

  Optional<Options.Range> band() {
    return band;
  }

  /** This analysis as the published method, unless it says how to whiten or has no such setting. */
  Analysis withoutDefaultWhitening() {
    if (!whiteningIsDefault || settings.containsKey("calibrate")) {
      return this;
    }
    Map<String, String> published = new TreeMap<>(settings);
    published.put(WHITEN, "off");
    return new Analysis(method, published);
  }

  /** What two runs must share in order to write to one folder. */
  Map<String, String> identity() {
    Map<String, String> identity = new TreeMap<>();
    identity.put("cohtrack.method", method.label());
    settings.forEach(
        (name, value) -> identity.put("cohtrack.setting." + name.replace('-', '_'), value));
    return identity;
  }

  private Object writeReplace() {
    return new AsText(method, new TreeMap<>(settings));
  }

  private record AsText(Method method, Map<String, String> settings) implements Serializable {
    private Object readResolve() {
      return new Analysis(method, settings);
    }
  }
}
