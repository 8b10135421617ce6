package io.github.cohtrack.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Public recordings, which are kept outside the repository. */
public final class TestData {
  private static final String PROPERTY = "cohtrack.test.data";

  private TestData() {}

  /** Skips the test if no data folder is set, and fails it if the folder lacks this file. */
  public static Path file(String relative) {
    String folder = System.getProperty(PROPERTY, "");
    assumeTrue(!folder.isEmpty(), "Skipped: set -D" + PROPERTY + " to the folder of recordings.");
    Path file = Path.of(System.getProperty("cohtrack.root", ".")).resolve(folder).resolve(relative);
    assertThat(file).exists();
    return file;
  }
}
