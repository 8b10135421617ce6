package io.github.cohtrack.cli;

import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.TrackedCoherence;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.summary.Numbers;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.internal.summary.ShownBand;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.figures.CoherenceFigures;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = {
      "Track simulated signals, and draw the estimate against the truth.",
      "The picture is " + DemoCommand.PICTURE + " unless --plot names another."
    })
final class DemoCommand extends BaseCommand {
  static final String PICTURE = "cohtrack-demo.png";
  private static final int SEGMENT = 128;

  @Option(names = "--seed", paramLabel = "N", description = "Seed (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final EngineOptions speed = new EngineOptions();

  @Override
  void run(Console console) {
    if (output.plot == null) {
      output.plot = Path.of(PICTURE);
    }
    output.check(List.of());
    CoupledPair pair = Scenarios.slowTriangle(seed);
    TrackedCoherence result =
        ZTracker.ofSegmentLength(SEGMENT).track(pair.x(), pair.y(), speed.engine(console));
    TimeFrequencyMap map = result.coherence();
    ShownBand all =
        new ShownBand(map.frequencies()[0], map.frequencies()[map.frequencyCount() - 1], false);
    double[] truth = pair.truthBySegment(SEGMENT);
    output.deliver(
        result,
        List::of,
        file ->
            Figure.stacked(
                    "Two simulated noises whose coherence goes from 0 to 1 and back every 20 s",
                    CoherenceFigures.heatMap(map),
                    CoherenceFigures.traceWithLimits(new ResultView(result), map, all)
                        .withLine("Truth", map.times(), truth))
                .write(file),
        console);
    console
        .out()
        .println(
            Checks.format(
                "The mean over frequencies follows the truth with an RMS error of %s. See %s.",
                Numbers.brief(rmsDifference(all.trace(map), truth)), output.plot));
  }

  private static double rmsDifference(double[] estimate, double[] truth) {
    double squares =
        IntStream.range(0, truth.length)
            .mapToDouble(t -> Math.pow(estimate[t] - truth[t], 2))
            .sum();
    return Math.sqrt(squares / truth.length);
  }
}
