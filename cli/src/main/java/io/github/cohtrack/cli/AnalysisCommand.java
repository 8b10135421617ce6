package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.io.internal.plot.Figure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;

/**
 * A command that turns a recording into a result. It brings the common options, the checks before
 * any work, notes, warnings, progress, the result file and the summary. A subclass adds its own
 * options, the call and the picture.
 */
abstract class AnalysisCommand<R extends Result> extends BaseCommand {
  @Mixin final Selection selection = new Selection();
  @Mixin final InputOptions source = new InputOptions();
  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final EngineOptions speed = new EngineOptions();

  /** Build the estimator before asking for signals, so that a bad setting is refused at once. */
  abstract R analyse(Input input, Engine engine);

  /** Called only for --plot. {@code title} names the channels and the file. */
  abstract Figure figure(R result, String title);

  /**
   * Roughly what one sample of this many channels costs on the scalar kernels, for {@link
   * ShortJobs}. By default a command uses SIMD on any input.
   */
  double scalarNanos(int channels) {
    return Double.POSITIVE_INFINITY;
  }

  /** Lines to end the summary with, which already has the settings and each array's range. */
  List<String> findings(R result) {
    return List.of();
  }

  @Override
  final void run(Console console) {
    output.check(source.files());
    Engine engine = speed.engine(console);
    try (Recording recording = source.open()) {
      output.check(recording.files());
      Input input = new Input(recording, source.files(), selection, console, this::scalarNanos);
      R result = analyse(input, engine);
      console.report(recording.notes(), recording.warnings());
      output.deliver(
          new Sourced(result, input.provenance()),
          () -> findings(result),
          () -> figure(result, input.title()),
          console);
    }
  }

  /** A result whose settings also say what was read. */
  private record Sourced(Result result, Map<String, String> provenance) implements Result {
    @Override
    public String method() {
      return result.method();
    }

    @Override
    public Map<String, String> settings() {
      Map<String, String> all = new LinkedHashMap<>(provenance);
      all.putAll(result.settings());
      return all;
    }

    @Override
    public List<NamedArray> arrays() {
      return result.arrays();
    }

    @Override
    public List<String> warnings() {
      return result.warnings();
    }

    @Override
    public List<String> notes() {
      return result.notes();
    }
  }
}
