package example.modular;

import io.github.cohtrack.Signal;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.method.Analysis;
import io.github.cohtrack.method.Arguments;
import io.github.cohtrack.method.ArrayDescription;
import io.github.cohtrack.method.Method;
import io.github.cohtrack.method.Option;
import java.util.List;

/** The smallest of methods, which the registry finds through this module's descriptor. */
public final class FirstSample implements Method {
  @Override
  public String name() {
    return "first-sample";
  }

  @Override
  public String help() {
    return "Keep the first sample of each channel.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  @Override
  public List<ArrayDescription> arrays() {
    return List.of(ArrayDescription.of("signals", "the first samples", "time", "channel"));
  }

  @Override
  public Analysis configure(Arguments arguments) {
    return (channels, events, engine) ->
        SignalTable.of(
            name(),
            channels.stream()
                .map(x -> Signal.of(new double[] {x.samples()[0]}, x.rate()))
                .toList());
  }
}
