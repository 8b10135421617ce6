package io.github.cohtrack.io.internal.brainvision;

import io.github.cohtrack.io.internal.Format;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Source;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** BrainVision: a header (.vhdr) that names a data file and a marker file. */
public final class BrainVisionFormat implements Format {
  private static final Pattern FIRST_LINE =
      Pattern.compile("(?i).{0,3}Brain ?Vision[^\\r\\n]{0,40} Header File");

  @Override
  public String name() {
    return "BrainVision";
  }

  @Override
  public List<String> endings() {
    return List.of("vhdr");
  }

  /** A file that ends in .vhdr may have any first line. */
  @Override
  public boolean recognises(String head, String ending) {
    return FIRST_LINE.matcher(head).lookingAt() || ending.equals("vhdr");
  }

  @Override
  public Source open(Input input) throws IOException {
    return new BrainVisionReader(input).source();
  }

  @Override
  public Map<String, String> headerEndings() {
    return Map.of("eeg", "vhdr", "dat", "vhdr", "vmrk", "vhdr");
  }

  @Override
  public List<String> companionNames(Input header) throws IOException {
    return new BrainVisionReader(header).companionNames();
  }
}
