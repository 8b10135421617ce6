package io.github.cohtrack.fftw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Tries the back ends in a new JVM, since a library, once loaded, stays. */
final class OtherJvm {
  private static final int LENGTH = 20;
  private static final int BATCH = 41;

  private OtherJvm() {}

  /** What {@link #main} prints on this Java with these flags. */
  static String run(String... flags) throws IOException, InterruptedException {
    return runOn(System.getProperty("java.home"), flags);
  }

  static String runOn(String javaHome, String... flags) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(javaHome, "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(flags));
    command.add(OtherJvm.class.getName());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  public static void main(String[] args) {
    transform("the standard back end", FftBackend.standard());
    for (FftBackend backend : FftBackend.all()) {
      backend
          .unavailableReason()
          .ifPresent(reason -> System.out.println(backend.name() + " is listed: " + reason));
    }
    try {
      transform("fftw", FftBackend.named("fftw"));
    } catch (InvalidInputException e) {
      System.out.println("fftw is refused: " + e.getMessage());
    }
  }

  private static void transform(String name, FftBackend backend) {
    FftPlan plan = backend.plan(LENGTH, BATCH);
    double[] impulse = new double[2 * LENGTH * BATCH];
    impulse[0] = 1;
    plan.forward(impulse, 0, new double[plan.scratchLength()]);
    boolean flat = Math.abs(impulse[2 * (LENGTH - 1) * BATCH] - 1) < 1e-14;
    System.out.println(name + (flat ? " works" : " is wrong"));
  }
}
