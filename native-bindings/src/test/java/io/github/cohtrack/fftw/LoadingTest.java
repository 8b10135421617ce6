package io.github.cohtrack.fftw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.fftw.internal.FftwProvider;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** FFTW is optional: whatever keeps it from running, all else works and the reason is given. */
class LoadingTest {
  @TempDir Path folder;

  @Test
  @EnabledIfSystemProperty(
      named = "cohtrack.test.mavenJavaVersion",
      matches = "1[7-9]|2[01]",
      disabledReason = "Runs when Maven itself runs on a Java before 22.")
  void anOlderJavaIsToldToUpgrade() throws Exception {
    assertUnavailable(
        OtherJvm.runOn(System.getProperty("cohtrack.test.mavenJavaHome")),
        "needs Java 22 or newer.*Install a newer JDK");
  }

  /** Under another system's name, the library is looked for by names that nothing here has. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aMachineWithoutFftwIsToldWhatToInstall() throws Exception {
    Installed.requireFftw();
    assertUnavailable(
        OtherJvm.run("-Dos.name=Mac OS X"), "libfftw3.3.dylib.*not found.*brew install fftw");
  }

  @Test
  @EnabledForJreRange(minVersion = 24)
  void aJvmThatForbidsNativeCallsIsToldTheFlag() throws Exception {
    Installed.requireFftw();
    assertUnavailable(
        OtherJvm.run("--illegal-native-access=deny"), "--enable-native-access=ALL-UNNAMED");
  }

  @Test
  void aWrongPropertyIsAReason() throws Exception {
    assertUnavailable(
        OtherJvm.run("-Dcohtrack.fftw.effort=lots"), "cohtrack.fftw.effort is 'lots'.*measure");
  }

  @Test
  void aNamedLibraryThatIsMissingIsNotReplacedByTheInstalledOne() throws Exception {
    Installed.requireFftw();
    assertUnavailable(
        OtherJvm.run("-Dcohtrack.fftw.library=" + folder.resolve("absent")),
        "no FFTW library at .*absent.*Install FFTW");
  }

  @Test
  void aBuildWithoutTheBindingsSaysSo() throws Exception {
    Installed.requireFftw();
    URL[] classes = {locationOf(FftwProvider.class), locationOf(InvalidInputException.class)};
    try (URLClassLoader without =
        new URLClassLoader(classes, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.contains(".foreign.")) {
              throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
          }
        }) {
      Class<?> provider = without.loadClass(FftwProvider.class.getName());
      Object reason =
          provider.getMethod("unavailableReason").invoke(provider.getConstructor().newInstance());
      assertThat(((Optional<?>) reason).orElseThrow().toString())
          .contains("built without", "JDK 22");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLibraryCanBeNamedByItsFileOrItsFolder() throws Exception {
    Path installed = installedLibrary();
    Files.copy(installed, folder.resolve("libfftw3.so.3"));
    assertThat(OtherJvm.run("-Dos.name=Mac OS X", "-Dcohtrack.fftw.library=" + installed))
        .contains("fftw works");
    assertThat(OtherJvm.run("-Dcohtrack.fftw.library=" + folder)).contains("fftw works");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theLoadedLibraryCanBeNamedAgainButNotExchanged() throws IOException {
    Path installed = installedLibrary();
    try (FftwBackend again = FftwSettings.standard().withLibrary(installed).open()) {
      assertThat(again.version()).startsWith("fftw-3.");
    }
    assertRefused(Files.copy(installed, folder.resolve("copy.so")), "already loaded");
  }

  @Test
  void aFileThatIsNotFftwIsRefused() throws IOException {
    Installed.requireFftw();
    Path javaHome = Path.of(System.getProperty("java.home"));
    Path zip =
        javaHome
            .resolve(OS.WINDOWS.isCurrentOs() ? "bin" : "lib")
            .resolve(System.mapLibraryName("zip"));
    assertRefused(zip, "lacks fftw_plan_many_dft");
    assertRefused(Files.writeString(folder.resolve("text.so"), "text"), "not a shared library");
    assertRefused(folder, "no FFTW library at");
  }

  private static void assertRefused(Path library, String reason) {
    assertThatThrownBy(FftwSettings.standard().withLibrary(library)::open)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(library.toString(), reason);
  }

  private static void assertUnavailable(String output, String reason) {
    assertThat(output)
        .contains("the standard back end works")
        .containsPattern("fftw is listed: .*" + reason)
        .containsPattern("fftw is refused: .*" + reason);
  }

  private static Path installedLibrary() throws IOException {
    Installed.requireFftw();
    FftwSettings.standard().open().close();
    return Files.readAllLines(Path.of("/proc/self/maps")).stream()
        .filter(line -> line.contains("/libfftw3.so"))
        .map(line -> Path.of(line.substring(line.indexOf('/'))))
        .findFirst()
        .orElseThrow();
  }

  private static URL locationOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
