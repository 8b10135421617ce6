package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.Trials;
import io.github.cohtrack.internal.methods.SharedOptions;
import io.github.cohtrack.method.Analysis;
import io.github.cohtrack.method.Arguments;
import io.github.cohtrack.method.Method;
import io.github.cohtrack.method.Option;
import io.github.cohtrack.plot.Plot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The command of any method in the registry. */
final class MethodCommand extends RecordingCommand {
  private final Method method;

  MethodCommand(Method method) {
    this.method = method;
  }

  @Override
  String name() {
    return method.name();
  }

  @Override
  List<String> purpose() {
    return method.help().lines().toList();
  }

  @Override
  List<Option<?>> described() {
    return method.options();
  }

  @Override
  void process(Input input, Engine engine, Console console) {
    // The analysis is made before any sample is read, so that a bad setting is refused at once.
    Arguments arguments = Arguments.of(method.options(), withPairsNumbered(input));
    Analysis analysis = method.configure(arguments);
    List<Signal> signals = input.signals(method.leastChannels(), method.mostChannels());
    boolean cutsTrials =
        method.options().stream()
            .anyMatch(option -> option.role() == Option.Role.TRIALS && arguments.isGiven(option));
    List<Trials.Event> events = cutsTrials ? input.events() : List.of();
    Result result =
        input.sourced(
            output.out == null
                ? analysis.overview(signals, events, engine)
                : analysis.run(signals, events, engine));
    output.deliver(
        result,
        () -> analysis.findings(result),
        file -> {
          Plot plot = Plot.of(result).withSubject(input.title()).withSignals(signals);
          arguments
              .apply(
                  plot, SharedOptions.SHOWN_BAND, (p, band) -> p.withBand(band.low(), band.high()))
              .write(file);
        },
        console);
  }

  /**
   * Pairs are given by the channels' names. They choose what is read, and the method gets their
   * places.
   */
  private Map<String, String> withPairsNumbered(Input input) {
    Map<String, String> texts = new HashMap<>(given);
    for (Option<?> option : method.options()) {
      String text = given.get(option.name());
      if (text != null && option.type() == Option.Type.CHANNEL_PAIRS) {
        texts.put(option.name(), input.choosePairs(option.name(), text));
      }
    }
    return texts;
  }
}
