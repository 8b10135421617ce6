package io.github.cohtrack.cli;

import io.github.cohtrack.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** For every command that reads text. */
final class DecimalMarkOption {
  enum Mark {
    POINT,
    COMMA
  }

  @Option(
      names = "--decimal-mark",
      order = 72,
      paramLabel = "MARK",
      description = "point or comma, where text leaves it unclear.")
  @Nullable Mark mark;

  ReadOptions appliedTo(ReadOptions options) {
    return mark == null ? options : options.withDecimalMark(mark == Mark.COMMA ? ',' : '.');
  }
}
