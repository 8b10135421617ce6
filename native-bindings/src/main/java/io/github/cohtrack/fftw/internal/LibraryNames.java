package io.github.cohtrack.fftw.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What FFTW's library is called on each system, where it lies, and how to get it. */
public enum LibraryNames {
  // The versioned name comes first: the bare one belongs to the development package.
  UNIX(
      List.of("libfftw3.so.3", "libfftw3.so"),
      List.of("/usr/local/lib", "/usr/local/lib64"),
      "apt install libfftw3-double3, or dnf install fftw-libs-double"),
  // The system's loader does not search the folders of Homebrew and MacPorts.
  MACOS(
      List.of("libfftw3.3.dylib", "libfftw3.dylib"),
      List.of("/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib"),
      "brew install fftw"),
  WINDOWS(
      List.of("libfftw3-3.dll", "fftw3.dll", "libfftw3.dll"),
      List.of(),
      "put libfftw3-3.dll from fftw.org in a folder on the PATH");

  @SuppressWarnings("ImmutableEnumChecker") // These lists come from List.of.
  private final List<String> files;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> folders;

  private final String installation;

  LibraryNames(List<String> files, List<String> folders, String installation) {
    this.files = files;
    this.folders = folders;
    this.installation = installation;
  }

  /** Returns the names for a value of the property {@code os.name}. */
  public static LibraryNames of(String system) {
    String name = system.toLowerCase(Locale.ROOT);
    if (name.startsWith("windows")) {
      return WINDOWS;
    }
    return name.startsWith("mac") || name.startsWith("darwin") ? MACOS : UNIX;
  }

  /** Returns the library's usual file names. */
  public List<String> files() {
    return files;
  }

  /** Returns the names and paths to ask the system's loader for, in order. */
  public List<String> candidates() {
    List<String> candidates = new ArrayList<>(files);
    for (String folder : folders) {
      files.forEach(file -> candidates.add(folder + "/" + file));
    }
    return candidates;
  }

  /** Returns a sentence on how to get the library. */
  public String remedy() {
    return "Install FFTW 3.3 ("
        + installation
        + "), or give the path of its double-precision library with -Dcohtrack.fftw.library=FILE.";
  }
}
