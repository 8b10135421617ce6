package io.github.cohtrack.fftw.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryNamesTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, libfftw3.so.3, /usr/local/lib/libfftw3.so.3, apt install",
    "FreeBSD, libfftw3.so.3, libfftw3.so, Install FFTW",
    "Mac OS X, libfftw3.3.dylib, /opt/homebrew/lib/libfftw3.3.dylib, brew install",
    "Darwin, libfftw3.3.dylib, /opt/local/lib/libfftw3.dylib, brew install",
    "Windows 11, libfftw3-3.dll, fftw3.dll, PATH"
  })
  void eachSystemHasItsUsualNames(String system, String first, String later, String remedy) {
    LibraryNames names = LibraryNames.of(system);
    assertThat(names.candidates()).startsWith(first).contains(later);
    assertThat(names.remedy()).contains(remedy, "cohtrack.fftw.library");
  }
}
