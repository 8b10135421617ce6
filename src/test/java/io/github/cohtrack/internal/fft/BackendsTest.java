package io.github.cohtrack.internal.fft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackendsTest {
  @TempDir Path folder;

  public static class Working implements FftBackend {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public FftPlan plan(int length, int batch) {
      return FftBackend.standard().plan(length, batch);
    }
  }

  public static class FailsToStart extends Working {
    public FailsToStart() {
      throw new UnsatisfiedLinkError("no libmine");
    }
  }

  public static class FailsToName extends Working {
    @Override
    public String name() {
      throw new IllegalStateException("nameless");
    }
  }

  public static class TakesABuiltInName extends Working {
    @Override
    public String name() {
      return "vector";
    }
  }

  public static class Unavailable extends Working {
    @Override
    public Optional<String> unavailableReason() {
      return Optional.of("install libmine");
    }
  }

  @Test
  void brokenProvidersAreListedAndSpoilNoOther() throws IOException {
    List<FftBackend> found =
        discover(
            "no.such.Provider",
            FailsToStart.class.getName(),
            BackendsTest.class.getName(),
            FailsToName.class.getName(),
            TakesABuiltInName.class.getName(),
            Working.class.getName());
    assertThat(found)
        .extracting(FftBackend::name)
        .containsExactly(
            "auto",
            "vector",
            "jtransforms",
            "broken-1",
            "broken-2",
            "broken-3",
            "broken-4",
            "mine",
            "fftw");
    assertThat(found.get(3).unavailableReason().orElseThrow()).contains("no.such.Provider");
    assertThat(found.get(4).unavailableReason().orElseThrow()).contains("no libmine");
    assertThat(Backends.named("mine", found)).isInstanceOf(Working.class);
    assertThat(Backends.named("vector", found)).isInstanceOf(VectorBackend.class);
  }

  @Test
  void aProviderForANewerJavaIsListedAsBroken() throws IOException {
    Files.write(folder.resolve("TooNew.class"), HexFormat.of().parseHex("cafebabe00007fff0000"));
    List<FftBackend> found = discover("TooNew", Working.class.getName());
    assertThat(found.get(3).unavailableReason().orElseThrow()).contains("UnsupportedClassVersion");
    assertThat(Backends.named("mine", found)).isInstanceOf(Working.class);
  }

  @Test
  void fftwWithoutItsModuleSaysWhatToInstall() throws IOException {
    List<FftBackend> found = discover(Working.class.getName());
    assertThatThrownBy(() -> Backends.named("fftw", found))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("cohtrack-fftw", "Java 22", "libfftw3");
    assertThatThrownBy(() -> found.get(4).plan(8, 1)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void oneThatCannotRunIsRefusedWithItsReason() throws IOException {
    List<FftBackend> found = discover(Unavailable.class.getName());
    assertThatThrownBy(() -> Backends.named("mine", found))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'mine'", "install libmine", "'auto'");
  }

  @Test
  void anUnknownNameGetsTheList() {
    assertThatThrownBy(() -> FftBackend.named("mkl"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'mkl'", "auto, vector, jtransforms, fftw");
  }

  private List<FftBackend> discover(String... providers) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(services.resolve(FftBackend.class.getName()), List.of(providers));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return Backends.discover(loader);
    }
  }
}
