package io.github.cohtrack.internal.methods;

import io.github.cohtrack.Result;
import io.github.cohtrack.Trials;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Lists;
import io.github.cohtrack.internal.Settings;
import io.github.cohtrack.method.Arguments;
import io.github.cohtrack.method.Option;
import io.github.cohtrack.method.Range;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Cuts trials at the events that an option names, and records that in the result. */
final class EventTrials {
  private static final int MOST_LISTED = 5;

  private EventTrials() {}

  static void checkEpochHasEvents(Arguments arguments, Option<?> epoch, Option<?> events) {
    Checks.require(
        !arguments.isGiven(epoch) || arguments.isGiven(events),
        "`epoch` cuts trials at events. Name those with `events`, or use `from` and `to`.");
  }

  /** The events with this label. There is at least one. */
  static List<Trials.Event> labelled(List<Trials.Event> all, String label) {
    Checks.require(
        !all.isEmpty(), "The recording has no events. Leave out `events` to analyse it whole.");
    List<Trials.Event> chosen = all.stream().filter(event -> event.label().equals(label)).toList();
    if (chosen.isEmpty()) {
      throw Checks.invalid(
          "There is no event '%s'. Choose from: %s.",
          label,
          Lists.abridged(all.stream().map(event -> "'" + event.label() + "'").distinct().toList()));
    }
    return chosen;
  }

  static Result annotated(
      Result result, Trials trials, List<String> labels, Optional<Range> epoch) {
    Settings settings = new Settings().with("events", Lists.join(labels));
    epoch.ifPresent(span -> settings.with("epoch", span));
    return Annotated.after(settings.toMap(), notes(trials), result);
  }

  private static List<String> notes(Trials trials) {
    List<Trials.Event> dropped = trials.dropped();
    if (dropped.isEmpty()) {
      return List.of();
    }
    String listed =
        dropped.stream()
            .limit(MOST_LISTED)
            .map(event -> Checks.format("'%s' at %s s", event.label(), event.onset()))
            .collect(Collectors.joining(", "));
    return List.of(
        Checks.format(
            "%d of the %d trials reach outside the time range, and are left out: %s%s.",
            dropped.size(),
            dropped.size() + trials.count(),
            listed,
            dropped.size() > MOST_LISTED ? " and others" : ""));
  }
}
