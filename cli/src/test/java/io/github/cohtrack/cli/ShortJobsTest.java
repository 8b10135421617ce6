package io.github.cohtrack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.cli.simulators.Simulator;
import io.github.cohtrack.io.ResultFiles;
import io.github.cohtrack.simulate.Scenarios;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortJobsTest {
  private static final String KERNELS = "cohtrack.kernels";

  private final Properties jvm = new Properties();

  @Test
  void onlyAShortJobGetsScalarKernels() {
    ShortJobs.enable(jvm);
    ShortJobs.expect(60e9, jvm);
    assertThat(jvm.getProperty(KERNELS)).isNotEqualTo("scalar");
    ShortJobs.expect(0.1e9, jvm);
    assertThat(jvm.getProperty(KERNELS)).isEqualTo("scalar");
  }

  /** The choice is lost if anything loads a kernel before the signals are read. */
  @ParameterizedTest
  @ValueSource(strings = {"ztrack", "autotrack", "multiwavelet", "lsw", "pairs"})
  void aShortCommandNeverLoadsVectorCode(String command, @TempDir Path folder) {
    Path file = folder.resolve("pair.npz");
    ResultFiles.write(Simulator.table(Scenarios.following(new double[1024], 1000, 1)), file);
    assertThat(
            Cli.forked(List.of("-verbose:class"), command, file, "--channels=x,y")
                .succeeded()
                .out())
        .contains("kernel.Scalar")
        .doesNotContain("kernel.Vector");
  }

  @Test
  void theUsersChoiceStands() {
    jvm.setProperty(KERNELS, "simd");
    ShortJobs.enable(jvm);
    ShortJobs.expect(0, jvm);
    assertThat(jvm.getProperty(KERNELS)).isEqualTo("simd");
  }

  @Test
  void aJvmThatRunsOtherThingsTooIsLeftAlone() {
    ShortJobs.expect(0, jvm);
    assertThat(jvm).isEmpty();
  }
}
