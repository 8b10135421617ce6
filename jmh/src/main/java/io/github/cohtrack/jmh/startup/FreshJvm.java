package io.github.cohtrack.jmh.startup;

import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Times calls on scenario 1 in a JVM of their own, as a program or a script would make them.
 *
 * @param classPath holds the library to time, and {@link FreshCalls}
 * @param flags for the JVM, beside the one that loads the Vector API
 */
public record FreshJvm(String classPath, List<String> flags) {
  /** The calls that can be timed. */
  public static final List<String> METHODS =
      List.of("ztrack", "autotrack", "multiwavelet", "transform", "wavelet");

  private static final Path SCENARIO = writeScenario();

  /**
   * The times of one JVM.
   *
   * @param micros for each call, the time from the first use of the library to its result
   * @param answer the mean magnitude of the last result's cells
   */
  public record Run(List<Double> micros, double answer) {}

  /** Returns a JVM with this tree's library. */
  public static FreshJvm withFlags(String... flags) {
    return new FreshJvm(System.getProperty("java.class.path"), List.of(flags));
  }

  /** Starts a JVM that makes one of the {@link #METHODS} so many times. */
  public Run run(String method, int calls) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("--add-modules=jdk.incubator.vector");
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath, FreshCalls.class.getName()));
    command.addAll(List.of(method, Integer.toString(calls), SCENARIO.toString()));
    List<Double> lines =
        outputOf(new ProcessBuilder(command)).lines().map(Double::valueOf).toList();
    double answer = lines.get(calls);
    if (!(answer > 0.05 && answer < 0.95)) {
      throw new IllegalStateException(
          "The cells of " + method + " average " + answer + ", which is wrong.");
    }
    return new Run(lines.subList(0, calls), answer);
  }

  /** Runs a process to its end, and returns what it printed. */
  static String outputOf(ProcessBuilder builder) {
    try {
      Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException("Failed: " + builder.command());
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while waiting for " + builder.command());
    }
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static Path writeScenario() {
    CoupledPair pair = Scenarios.slowTriangle(1);
    ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * pair.x().length());
    bytes.asDoubleBuffer().put(pair.x().samples()).put(pair.y().samples());
    try {
      Path file = Files.write(Files.createTempFile("cohtrack-scenario", ".bin"), bytes.array());
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
