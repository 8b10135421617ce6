package io.github.cohtrack.fftw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.fftw.FftwSettings.Effort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WisdomTest {
  private static final FftwSettings MEASURING = FftwSettings.standard().withEffort(Effort.MEASURE);

  @TempDir Path folder;

  @BeforeEach
  void requireFftw() {
    Installed.requireFftw();
  }

  @Test
  void wisdomMeasuredInOneProcessReachesAnother() throws Exception {
    Path file = folder.resolve("from elsewhere.wisdom");
    assertThat(
            OtherJvm.run(
                "-Dcohtrack.fftw.effort=Measure",
                "-Dcohtrack.fftw.timeLimit=5",
                "-Dcohtrack.fftw.wisdom=" + file))
        .contains("fftw works");
    List<String> theirs = entries(file);
    assertThat(theirs).isNotEmpty();

    Path saved = folder.resolve("saved.wisdom");
    List<String> ours;
    try (FftwBackend fftw = MEASURING.open()) {
      fftw.plan(6, 43);
      fftw.saveWisdom(saved);
      ours = entries(saved);
      assertThat(ours).isNotEmpty();
      assertThat(ours.containsAll(theirs)).isFalse();
      fftw.loadWisdom(file);
      fftw.saveWisdom(saved);
    }
    // FFTW's manual says that importing replaces wisdom. It adds to it, as our own Javadoc says.
    assertThat(entries(saved)).containsAll(theirs).containsAll(ours);
    try (var files = Files.list(folder)) {
      assertThat(files).containsExactlyInAnyOrder(file, saved);
    }
  }

  @Test
  void aWisdomFileIsReadOnOpeningAndGrowsWithEachTimedPlan() throws Exception {
    Path file = folder.resolve("kept.wisdom");
    try (FftwBackend fftw = MEASURING.withWisdomFile(file).open()) {
      int before = entries(file).size();
      fftw.plan(6, 37);
      assertThat(entries(file)).hasSizeGreaterThan(before);
    }
    List<String> ours = entries(file);
    OtherJvm.run("-Dcohtrack.fftw.effort=measure", "-Dcohtrack.fftw.wisdom=" + file);
    assertThat(entries(file)).containsAll(ours);
  }

  @Test
  void estimatingNeverWritesTheFile() {
    Path file = folder.resolve("absent.wisdom");
    try (FftwBackend fftw = FftwSettings.standard().withWisdomFile(file).open()) {
      fftw.plan(12, 1);
    }
    assertThat(file).doesNotExist();
  }

  @Test
  void aFileThatIsNotWisdomIsRefusedAndKept() throws IOException {
    Path file = folder.resolve("notes.txt");
    try (FftwBackend fftw = MEASURING.open()) {
      fftw.plan(6, 39);
      fftw.saveWisdom(file);
    }
    String wisdom = Files.readString(file);
    String cutShort = wisdom.substring(0, wisdom.length() - 20);
    String singlePrecision = wisdom.replace("fftw_wisdom", "fftwf_wisdom");
    for (String text : List.of("Buy milk.\n", "\0\u00e9", cutShort, singlePrecision)) {
      Files.writeString(file, text);
      assertThatThrownBy(MEASURING.withWisdomFile(file)::open)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("notes.txt", "not wisdom", "fftw-3");
      assertThat(Files.readString(file)).isEqualTo(text);
    }
  }

  @Test
  void anEmptyFileHoldsNoWisdomYet() throws IOException {
    Path file = Files.createFile(folder.resolve("empty"));
    MEASURING.withWisdomFile(file).open().close();
    assertThat(file).content().startsWith("(fftw-3");
  }

  @Test
  void filesThatCannotBeUsedAreNamed() {
    Path nowhere = folder.resolve("missing").resolve("w");
    assertThatThrownBy(MEASURING.withWisdomFile(nowhere)::open)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(nowhere.toString(), "cannot be written");
    try (FftwBackend fftw = MEASURING.open()) {
      assertThatThrownBy(() -> fftw.loadWisdom(nowhere))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll(nowhere.toString(), "cannot be read");
      assertThatThrownBy(() -> fftw.saveWisdom(folder))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("is a folder");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void savingThroughALinkKeepsTheLink() throws IOException {
    Path target = Files.createFile(folder.resolve("target"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    try (FftwBackend fftw = MEASURING.open()) {
      fftw.saveWisdom(link);
    }
    assertThat(link).isSymbolicLink();
    assertThat(target).content().startsWith("(fftw-3");
  }

  private static List<String> entries(Path file) throws IOException {
    return Files.readAllLines(file).stream().filter(line -> line.startsWith("  (")).toList();
  }
}
