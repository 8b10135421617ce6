package io.github.cohtrack.io.internal.edf;

import io.github.cohtrack.io.internal.Format;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Source;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** EDF, EDF+, BDF and BDF+. */
public final class EdfFormat implements Format {
  /**
   * An EDF header has the version 0, then 160 bytes about patient and recording, then a date and a
   * time.
   */
  private static final Pattern HEADER =
      Pattern.compile("(?s)0 {7}.{160}(?:\\d\\d\\D\\d\\d\\D\\d\\d){2}.*");

  @Override
  public String name() {
    return "EDF, BDF";
  }

  @Override
  public List<String> endings() {
    return List.of("edf", "bdf", "rec");
  }

  @Override
  public List<String> strictEndings() {
    return List.of("edf", "bdf");
  }

  /** A file whose ending says that it is EDF may have a faulty or blank date. */
  @Override
  public boolean recognises(String head, String ending) {
    return head.startsWith("\u00ffBIOSEMI")
        || HEADER.matcher(head).matches()
        || (head.startsWith("0") && List.of("edf", "rec").contains(ending));
  }

  @Override
  public Source open(Input input) throws IOException {
    return new EdfSource(input);
  }
}
