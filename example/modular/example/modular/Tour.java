package example.modular;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.io.ReadOptions;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.io.ResultFiles;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.method.Arguments;
import io.github.cohtrack.method.Method;
import io.github.cohtrack.method.Methods;
import io.github.cohtrack.plot.Plot;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Uses every method, FFT back end, result format and plot format, and reads the files it is given.
 */
public final class Tour {
  private static final Map<String, Map<String, String>> OPTIONS =
      Map.of(
          "multiwavelet", Map.of("fmin", "50", "fmax", "100"),
          "wavelet", Map.of("fmin", "50", "fmax", "100"),
          "oscillations", Map.of("start", "50"),
          "sync", Map.of("slow", "4,8", "fast", "30,80", "ratio", "7:1"));

  private Tour() {}

  public static void main(String[] recordings) {
    CoupledPair pair = Scenarios.fastTriangle(1);
    List<Signal> signals =
        Stream.of(pair.x(), pair.y())
            .map(x -> Signal.of(Arrays.copyOf(x.samples(), 4096), 1000))
            .toList();
    if (ModuleLayer.boot().findModule("io.github.cohtrack.plot").isPresent()) {
      Plot plot = Plot.of(run(Methods.named("ztrack"), signals, Engine.standard()));
      Stream.of("png", "svg", "pdf").forEach(ending -> plot.write(Path.of("tour." + ending)));
      System.out.println("Drew the plots");
      return;
    }
    for (Method method : Methods.all()) {
      System.out.println("Ran " + run(method, signals, Engine.standard()).method());
    }
    for (FftBackend fft : FftBackend.all()) {
      if (fft.unavailableReason().isEmpty()) {
        run(Methods.named("ztrack"), signals, Engine.standard().withFft(fft));
      }
      System.out.println("FFT " + fft.name() + ": " + fft.unavailableReason().orElse("works"));
    }
    for (String name : List.of("tour.npz", "tour.mat", "tour.csv")) {
      ResultFiles.write(SignalTable.of("tour", signals), Path.of(name));
      read(name);
    }
    Stream.of(recordings).forEach(Tour::read);
  }

  private static Result run(Method method, List<Signal> signals, Engine engine) {
    Arguments arguments =
        Arguments.of(method.options(), OPTIONS.getOrDefault(method.name(), Map.of()));
    return method
        .configure(arguments)
        .run(signals.subList(0, method.leastChannels()), List.of(), engine);
  }

  private static void read(String file) {
    try (Recording recording =
        Recording.open(Path.of(file), ReadOptions.standard().withRate(1000))) {
      int samples = recording.read(List.of("1")).get(0).length();
      System.out.println("Read " + recording.format() + ": " + samples + " samples");
    }
  }
}
