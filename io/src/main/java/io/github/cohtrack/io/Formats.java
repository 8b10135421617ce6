package io.github.cohtrack.io;

import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Source;
import io.github.cohtrack.io.internal.edf.EdfSource;
import io.github.cohtrack.io.internal.numpy.NumpyFiles;
import io.github.cohtrack.io.internal.text.Encodings;
import io.github.cohtrack.io.internal.text.TextSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Tells formats apart. A format's classes and libraries are loaded only when a file needs them. */
final class Formats {
  private static final Set<String> ENDINGS =
      Set.of("edf", "bdf", "rec", "vhdr", "set", "mat", "npy", "npz", "wav", "csv", "tsv", "txt");

  private Formats() {}

  static boolean isRecording(Path file) {
    return ENDINGS.contains(Labels.ending(file)) && !Labels.fileName(file).startsWith(".");
  }

  static Path headerOf(Path file) {
    return file;
  }

  static List<String> companionNames(Input input) throws IOException {
    return List.of();
  }

  static Source open(Input input) throws IOException {
    String head = input.bytes().text(0, (int) Math.min(256, input.bytes().size()));
    if (EdfSource.recognises(head)) {
      return new EdfSource(input);
    }
    if (head.startsWith("\u0093NUMPY")) {
      return NumpyFiles.openNpy(input);
    }
    if (head.startsWith("PK\3\4")) {
      return NumpyFiles.openNpz(input);
    }
    input.require(Encodings.isText(head), "its format is unknown. Give EDF, NumPy or text.");
    return TextSource.open(input);
  }
}
