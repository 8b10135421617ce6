package io.github.cohtrack.jmh.fftw;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.fftw.internal.FftwProperties;
import io.github.cohtrack.fftw.internal.Loader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * A build of FFTW that the benchmarks can use. A JVM can load only one, so each is asked for its
 * version in a JVM of its own.
 *
 * @param flag makes a JVM load this build
 * @param version such as "fftw-3.3.10-sse2-avx", which names the vectors that it uses
 */
public record FftwBuild(String flag, String version) {
  /** The property that names a build for this processor's widest vectors, or its folder. */
  public static final String TUNED = "cohtrack.fftw.tuned";

  private static final String LIBRARY = "cohtrack.fftw.library";

  /** Returns the build against which the targets are judged. */
  public static FftwBuild system() {
    return at(System.getProperty(LIBRARY, ""), LIBRARY);
  }

  /** Returns the tuned build, if one is named. */
  public static Optional<FftwBuild> tuned() {
    String place = System.getProperty(TUNED, "");
    return place.isBlank() ? Optional.empty() : Optional.of(at(place, TUNED));
  }

  /** Prints the version of this JVM's FFTW, or why there is none. */
  public static void main(String[] args) {
    try {
      System.out.print(Loader.load(new FftwProperties(System.getProperties()).library()).version());
    } catch (InvalidInputException e) {
      System.out.print(e.getMessage());
      System.exit(2);
    }
  }

  private static FftwBuild at(String place, String property) {
    String flag = "-D" + LIBRARY + "=" + place;
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            flag,
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            FftwBuild.class.getName());
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new InvalidInputException(
            "Cannot use FFTW with " + property + "='" + place + "'. " + output);
      }
      return new FftwBuild(flag, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while asking FFTW for its version.");
    }
  }
}
