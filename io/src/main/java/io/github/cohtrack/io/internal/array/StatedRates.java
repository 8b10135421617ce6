package io.github.cohtrack.io.internal.array;

import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.TimeUnits;
import io.github.cohtrack.io.internal.array.Variable.Numbers;
import io.github.cohtrack.io.internal.write.Contents;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the variables that state a sampling rate or interval, and the signals to which each
 * applies.
 */
final class StatedRates {
  private static final String RATE =
      "s?rate|fsample|fs|sfreq|sf|sr|(?:sampl(?:e|ing)|samp)(?:rate|frequency|freq)";
  private static final Pattern PLAIN_RATE = Pattern.compile("(?:" + RATE + ")(?:hz)?");
  private static final Pattern INTERVAL =
      Pattern.compile("dt|isi|interval|sampl(?:e|ing)(?:interval|period)");

  /** Matches the name of a rate for one signal, such as {@code fs_emg} or {@code emgRate}. */
  private static final Pattern OWNED_RATE =
      Pattern.compile("(?:" + RATE + ")(.+)|(.+?)(?:" + RATE + ")");

  private record Stated(String path, double rate) {}

  private final Input input;
  private final boolean quiet;

  /**
   * The rates, keyed by scope. A rate for one signal also has that signal's simplified name in its
   * key.
   */
  private final Map<String, List<Stated>> byOwner = new HashMap<>();

  /**
   * The rates in structs that hold no signal, such as {@code params.fs}. They apply where no other
   * does.
   */
  private final List<Stated> unattached = new ArrayList<>();

  private final Set<Double> reported = new HashSet<>();
  private final Set<String> signalScopes = new HashSet<>();

  StatedRates(Input input, Workspace workspace, List<Numbers> signals) throws IOException {
    this.input = input;
    quiet = input.options().rate().isPresent() || workspace.has(Contents.FORMAT_KEY);
    signals.forEach(signal -> signalScopes.addAll(scopesAround(signal)));
    for (Variable variable : workspace.all()) {
      if (variable instanceof Numbers numbers && numbers.size() == 1) {
        String name = simplified(numbers.leaf());
        Matcher owned = OWNED_RATE.matcher(name);
        if (PLAIN_RATE.matcher(name).matches()) {
          add(numbers.scope(), numbers, numbers.scalar());
        } else if (INTERVAL.matcher(name).matches()) {
          double unit = TimeUnits.seconds(workspace.text(numbers.path() + "_units"));
          // Without a unit, isi is more likely the interval between stimuli.
          unit = Double.isNaN(unit) && !name.equals("isi") ? 1 : unit;
          add(numbers.scope(), numbers, reciprocal(numbers.scalar() * unit));
        } else if (owned.matches()) {
          String owner = owned.group(1) != null ? owned.group(1) : owned.group(2);
          add(numbers.scope() + owner, numbers, numbers.scalar());
        }
      }
    }
  }

  private void add(String owner, Numbers variable, double rate) {
    if (rate > 0 && Double.isFinite(rate)) {
      Stated stated = new Stated(variable.path(), rate);
      byOwner.computeIfAbsent(owner, key -> new ArrayList<>()).add(stated);
      if (owner.equals(variable.scope()) && !signalScopes.contains(owner)) {
        unattached.add(stated);
      }
    }
  }

  /**
   * The rate for an interval, rounded so that an interval stored as 1/17000 gives exactly 17000.
   */
  private static double reciprocal(double interval) {
    double rate = 1 / interval;
    return Math.abs(rate - Math.rint(rate)) < 1e-7 * rate ? Math.rint(rate) : rate;
  }

  /** The rate stated nearest to a signal; NaN if there is none, or if the nearest disagree. */
  double of(Numbers signal) {
    List<String> owners = new ArrayList<>(List.of(signal.scope() + simplified(signal.leaf())));
    owners.addAll(scopesAround(signal));
    List<Stated> nearest =
        owners.stream()
            .map(owner -> byOwner.getOrDefault(owner, List.of()))
            .filter(stated -> !stated.isEmpty())
            .findFirst()
            .orElse(unattached);
    if (nearest.isEmpty()) {
      return Double.NaN;
    }
    Stated first = nearest.get(0);
    for (Stated other : nearest) {
      if (Math.abs(other.rate / first.rate - 1) > 1e-6) {
        input.note(
            "'%s' gives %s Hz and '%s' gives %s Hz, so neither is used.",
            first.path, first.rate, other.path, other.rate);
        return Double.NaN;
      }
    }
    if (!quiet && reported.add(first.rate)) {
      input.note("the rate is %s Hz, going by '%s'.", first.rate, first.path);
    }
    return first.rate;
  }

  /** The scopes that enclose a variable, from its own struct out to the top level. */
  static List<String> scopesAround(Variable variable) {
    List<String> scopes = new ArrayList<>();
    String scope = variable.scope();
    for (;
        !scope.isEmpty();
        scope = scope.substring(0, scope.lastIndexOf('.', scope.length() - 2) + 1)) {
      scopes.add(scope);
    }
    scopes.add("");
    return scopes;
  }

  static String simplified(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "");
  }
}
