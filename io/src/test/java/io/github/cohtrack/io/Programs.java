package io.github.cohtrack.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs other programs: Python, Octave, and a JVM with a small heap. */
final class Programs {
  private static final String REQUIRED = "cohtrack.test.requireTools";

  private Programs() {}

  /** What a script prints, with NumPy as np and scipy.io as sio. */
  static String python(Path folder, String script) throws Exception {
    String imports = "import json, numpy as np, scipy.io as sio\n";
    for (String python : List.of("/usr/bin/python3", "python3")) {
      String output = attempt(folder, List.of(python, "-X", "utf8", "-c", imports + script));
      if (output != null && !output.contains("ModuleNotFoundError")) {
        return output;
      }
    }
    return missing("Python with NumPy and SciPy");
  }

  static String octave(Path folder, String script) throws Exception {
    String output = attempt(folder, List.of("octave-cli", "--no-history", "-qf", "--eval", script));
    return output != null ? output : missing("Octave");
  }

  /** A JVM with a heap of 256 MB. */
  static List<String> java(Class<?> main, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx256m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Standard output and error together, or null if there is no such program. */
  static String attempt(Path folder, List<String> command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process;
    try {
      process = builder.redirectErrorStream(true).start();
    } catch (IOException absent) {
      return null;
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output.strip();
  }

  private static String missing(String program) {
    assertThat(Boolean.getBoolean(REQUIRED))
        .as("%s is missing, and %s is set", program, REQUIRED)
        .isFalse();
    assumeTrue(false, "Skipped: " + program + " is not installed.");
    return "";
  }
}
