package io.github.cohtrack.fftw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the generated source, for faults that would show only on another system. */
class GeneratedBindingsTest {
  private static final Path INTERNAL = Path.of("src/main/java22/io/github/cohtrack/fftw/internal");

  @Test
  void nothingDependsOnTheWidthOfCLong() throws IOException {
    assertThat(generated())
        .contains("canonicalLayouts().get(\"size_t\")")
        .doesNotContain("get(\"long\")")
        .doesNotContainPattern("\\bC_LONG\\b");
  }

  @Test
  void everyBoundFunctionIsCheckedForOnLoadingAndIsUsed() throws IOException {
    List<String> bound =
        Pattern.compile("(?<=SYMBOL_LOOKUP\\.find\\(\")\\w+")
            .matcher(generated())
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(bound).contains("fftw_execute_dft");
    String calls = read(INTERNAL.resolve("foreign"));
    for (String function : bound) {
      assertThat(calls).contains('"' + function + '"', "Fftw3." + function + "(");
    }
  }

  private static String generated() throws IOException {
    return read(INTERNAL.resolve("generated"));
  }

  private static String read(Path folder) throws IOException {
    StringBuilder source = new StringBuilder();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        source.append(Files.readString(file));
      }
    }
    return source.toString();
  }
}
