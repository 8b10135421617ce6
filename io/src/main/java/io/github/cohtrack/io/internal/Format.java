package io.github.cohtrack.io.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * One format of recordings. To add a format, implement this and add one line to {@link Formats}. A
 * format in another jar names its class in {@code META-INF/services} instead.
 *
 * <p>Every format is instantiated whenever a file is opened, so an implementation holds no state
 * and leaves the use of libraries to classes that only {@link #open} loads.
 */
public interface Format {
  /** The name under which messages offer this format. */
  String name();

  /** The endings of its files, in lower case and without the dot. Companions' are not included. */
  List<String> endings();

  /**
   * Those endings that promise this format, so that any other content in such a file is refused.
   */
  default List<String> strictEndings() {
    return List.of();
  }

  /**
   * Whether a file is in this format.
   *
   * @param head the file's first bytes, as {@link Input#head} gives them
   * @param ending the file's ending, in lower case and without the dot
   */
  boolean recognises(String head, String ending);

  /** Opens a file that this format has recognised. */
  Source open(Input input) throws IOException;

  /** For the ending of each kind of companion file, the ending of the header that describes it. */
  default Map<String, String> headerEndings() {
    return Map.of();
  }

  /** The names of the companion files that a header refers to. Only the header is read. */
  default List<String> companionNames(Input header) throws IOException {
    return List.of();
  }
}
