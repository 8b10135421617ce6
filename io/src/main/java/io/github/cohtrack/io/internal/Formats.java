package io.github.cohtrack.io.internal;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.ReadOptions;
import io.github.cohtrack.io.internal.brainvision.BrainVision;
import io.github.cohtrack.io.internal.edf.EdfSource;
import io.github.cohtrack.io.internal.matlab.MatFiles;
import io.github.cohtrack.io.internal.numpy.NumpyFiles;
import io.github.cohtrack.io.internal.text.Encodings;
import io.github.cohtrack.io.internal.text.TextSource;
import io.github.cohtrack.io.internal.wav.WavFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells formats apart. A format's library is loaded only when a file needs it. */
public final class Formats {
  private static final int HEAD_BYTES = 256;

  private static final Set<String> ENDINGS =
      Set.of("edf", "bdf", "rec", "vhdr", "set", "mat", "npy", "npz", "wav", "csv", "tsv", "txt");

  /** The endings of files that only these formats have, and that are never text. */
  private static final Set<String> BINARY_ENDINGS = Set.of("edf", "bdf", "npy", "npz", "wav");

  /** From a companion's ending to that of the file that describes it. */
  private static final Map<String, String> HEADERS =
      Map.of("eeg", "vhdr", "dat", "vhdr", "vmrk", "vhdr", "fdt", "set");

  private Formats() {}

  /** Whether a file's ending is that of a recording. Companions and hidden files are not. */
  public static boolean isRecording(Path file) {
    return ENDINGS.contains(Labels.ending(file)) && !Labels.fileName(file).startsWith(".");
  }

  /** The header beside a companion file, or else the file itself. */
  public static Path headerOf(Path file) {
    String ending = HEADERS.get(Labels.ending(file));
    if (ending == null || !Files.isRegularFile(file)) {
      return file;
    }
    String name = Labels.stem(Labels.fileName(file)) + "." + ending;
    Path header = Input.sibling(file, name);
    Checks.require(
        header != null || Labels.ending(file).equals("dat"),
        "Cannot read %s without its header, %s. Put that in the same folder.",
        file,
        name);
    return header != null ? header : file;
  }

  /**
   * The names of the files that a recording needs beside it, such as the .eeg and .vmrk of a .vhdr.
   * Only the file itself is read, so its companions need not be there yet.
   */
  public static List<String> companionsOf(Path file) {
    Input input = new Input(file, ReadOptions.standard());
    try {
      return input.guard(() -> companionNames(input));
    } finally {
      input.close();
    }
  }

  private static List<String> companionNames(Input input) throws IOException {
    List<String> named =
        switch (Labels.ending(input.file())) {
          case "vhdr" -> BrainVision.companionNames(input);
          case "set" -> MatFiles.companionNames(input, head(input));
          default -> List.of();
        };
    List<String> names = new ArrayList<>();
    for (String name : named) {
      Path found = input.companion(name);
      names.add(found != null ? Labels.fileName(found) : name);
    }
    return List.copyOf(names);
  }

  private static String head(Input input) throws IOException {
    return input.bytes().text(0, (int) Math.min(HEAD_BYTES, input.bytes().size()));
  }

  public static Source open(Input input) throws IOException {
    String head = head(input);
    input.require(!head.isEmpty(), "it is empty. Copy or export it again.");
    if (EdfSource.recognises(head, Labels.ending(input.file()))) {
      return new EdfSource(input);
    }
    if (head.startsWith("\u0093NUMPY")) {
      return NumpyFiles.openNpy(input);
    }
    if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
      return NumpyFiles.openNpz(input);
    }
    if (WavFiles.recognises(head)) {
      return WavFiles.open(input);
    }
    if (BrainVision.recognises(head, Labels.ending(input.file()))) {
      return BrainVision.open(input);
    }
    if (MatFiles.recognises(head)) {
      return MatFiles.open(input, head);
    }
    refuseKnownStrangers(input, head);
    return TextSource.open(input);
  }

  private static void refuseKnownStrangers(Input input, String head) {
    input.require(!head.startsWith("\u001f\u008b"), "it is compressed with gzip. Unpack it first.");
    input.require(
        !head.startsWith("\u00d0\u00cf\u0011\u00e0"),
        "it is a spreadsheet. Save the sheet as CSV.");
    input.require(
        !head.startsWith("version https://git-lfs"),
        "it is a Git LFS pointer, not the data. Fetch the data with git lfs pull.");
    input.require(
        !head.startsWith("# Created by Octave"),
        "it is in Octave's own text format. Save it again with save -v7.");
    String ending = Labels.ending(input.file());
    input.require(
        !BINARY_ENDINGS.contains(ending),
        "it does not start as a .%s file does. Copy it again, or correct its name.",
        ending);
    input.require(
        Encodings.isText(head),
        "its format is unknown. Export it as EDF, BDF, BrainVision, EEGLAB, MATLAB, NumPy, WAV or"
            + " delimited text.");
  }
}
