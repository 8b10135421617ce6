package io.github.cohtrack.tools.radix;

import static io.github.cohtrack.tools.radix.Constant.COS_45;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library's own tests check that the generated passes compute the DFT. */
class RadixGeneratorTest {
  @Test
  void theCommittedPassesAreCurrent() throws IOException {
    assertThat(RadixGenerator.staleFiles(RadixGenerator.folder()))
        .as("Stale generated files. Run `tools/run radix.RadixGenerator` and commit its output.")
        .isEmpty();
  }

  @Test
  void editedMissingAndLeftOverFilesAreFoundAndMended(@TempDir Path folder) throws IOException {
    RadixGenerator.write(folder);
    Path edited = folder.resolve("VectorRadix4.java");
    Files.writeString(edited, Files.readString(edited).replaceFirst("\\.add\\(", ".sub("));
    Files.delete(folder.resolve("SingleRadix5.java"));
    Files.writeString(folder.resolve("VectorRadix7.java"), "class VectorRadix7 {}");
    assertThat(RadixGenerator.staleFiles(folder))
        .containsExactlyInAnyOrder("VectorRadix4.java", "SingleRadix5.java", "VectorRadix7.java");
    RadixGenerator.write(folder);
    assertThat(RadixGenerator.staleFiles(folder)).isEmpty();
  }

  @Test
  void onlyVectorsFuseAndASignMovesIntoTheConstant() {
    Real value = Real.variable("a").plusTimes(COS_45, Real.variable("b").negate());
    assertThat(value.source(Twin.SCALAR)).isEqualTo("a - COS_45 * b");
    assertThat(value.source(Twin.VECTOR)).isEqualTo("b.fma(minusCos45, a)");
  }

  @Test
  void anExpressionThatWouldNeedBracketsOrLoseItsSignIsRefused() {
    Real a = Real.variable("a");
    assertThatThrownBy(() -> a.plus(a.plus(a).negate())).hasMessageContaining("Pass.let");
    assertThatThrownBy(() -> a.negate().plus(a)).hasMessageContaining("negative");
  }
}
