package io.github.cohtrack.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelsTest {
  private static final String HOTSPOT = "OpenJDK 64-Bit Server VM";

  /** Without this, a run that silently fell back would skip every twin test and pass. */
  @Test
  void theKernelsAreThoseThatThisRunIsMeantToExercise() {
    String expected = System.getProperty("cohtrack.test.kernels", "");
    assumeTrue(!expected.isEmpty(), "Set -Dcohtrack.test.kernels to scalar or simd.");
    assertThat(Kernels.choice().simd())
        .as(Kernels.choice().reason())
        .isEqualTo(expected.equals("simd"));
    assertThat(64 * Kernels.LANES)
        .isLessThanOrEqualTo(Integer.getInteger("cohtrack.test.bits", 2048));
  }

  @ParameterizedTest
  @CsvSource({
    "UseCompiler, false, -Xint",
    "TieredStopAtLevel, 1, TieredStopAtLevel",
    "TieredStopAtLevel, 3, TieredStopAtLevel",
    "CompilationMode, quick-only, C1",
    "UseJVMCICompiler, true, Graal"
  })
  void simdIsRefusedWhereItWouldBeSlow(String flag, String value, String reason) {
    Map<String, String> flags = new HashMap<>(Map.of("TieredStopAtLevel", "4"));
    assertThat(obstacle(HOTSPOT, flags)).isEmpty();
    assertThat(obstacle("Eclipse OpenJ9 VM", flags)).get().asString().contains("OpenJ9");
    flags.put(flag, value);
    assertThat(obstacle(HOTSPOT, flags)).get().asString().contains(reason);
  }

  @Test
  void masksOfTwoLanesAreRefusedOnX86Only() {
    assertThat(KernelChoice.masksAreFast(2, "amd64")).isFalse();
    assertThat(KernelChoice.masksAreFast(2, "aarch64")).isTrue();
    assertThat(KernelChoice.masksAreFast(4, "amd64")).isTrue();
  }

  @Test
  void theQuickTestForFusedMultiplyAddAgreesWithTheJvm() {
    assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64|aarch64"));
    assertThat(String.valueOf(Fused.AVAILABLE)).isEqualTo(Jvm.flag("UseFMA"));
  }

  private static Optional<String> obstacle(String vm, Map<String, String> flags) {
    return KernelChoice.obstacle(vm, flag -> flags.getOrDefault(flag, ""));
  }
}
