package io.github.cohtrack.io.internal.text;

import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The first lines of a text file that are not blank, from which its layout is worked out. */
final class Head {
  private static final int BODY_LINES = 2000;
  private static final int MOST_BYTES = 4 << 20;
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_LINE_BYTES = 1024;
  private static final Pattern COMMENT =
      Pattern.compile("\\s*\"?(#(?!N/A|DIV/0!|NUM!|VALUE!|REF!)|%|//)");

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Line(byte[] bytes, Lines.Place place, boolean comment) {
    String text() {
      return Labels.decode(bytes, 0, bytes.length);
    }

    long number() {
      return place.linesBefore() + 1;
    }

    Cells split(Cells cells) {
      cells.split(bytes, 0, bytes.length);
      return cells;
    }
  }

  final List<Line> lines = new ArrayList<>();

  /** Whether the file has no more lines. */
  final boolean complete;

  Head(Input input) throws IOException {
    try (Lines reader = new Lines(input, Lines.Place.START)) {
      long bytes = 0;
      int numeric = 0;
      boolean more = reader.next();
      // A names line, however long, must not be all that is seen.
      while (more
          && numeric < BODY_LINES
          && (bytes < MOST_BYTES || (numeric < 2 && bytes < 4L * MOST_BYTES))) {
        if (reader.number > Limits.HEADER_LINES + 2L * BODY_LINES) {
          break;
        }
        byte[] line = Arrays.copyOfRange(reader.buffer, reader.from, reader.to);
        String start = Labels.decode(line, 0, Math.min(line.length, 64));
        if (!start.isBlank() || line.length > 64) {
          lines.add(new Line(line, reader.place(), isComment(start)));
          bytes += line.length;
          numeric +=
              start.chars().filter(Character::isLetter).count() < 4 && !isComment(start) ? 1 : 0;
        }
        more = reader.next();
      }
      complete = !more;
    }
  }

  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  /** Lines from the later half of those that are not comments, where rows outnumber the header. */
  List<Line> body() {
    List<Line> plain = lines.stream().filter(line -> !line.comment).toList();
    int first = plain.size() < 20 ? 0 : plain.size() / 2;
    int stride = (plain.size() - first) / SAMPLE_LINES | 1;
    List<Line> body = new ArrayList<>();
    for (int i = first; i < plain.size(); i += stride) {
      body.add(plain.get(i));
    }
    return body;
  }

  Dialect dialect(Input input) {
    List<byte[]> sample = body().stream().map(line -> shortened(line.bytes)).toList();
    return Dialect.guess(input, sample, namesAbove());
  }

  /** Cut at the end of a number, so that what is left of the last cell is still one. */
  private static byte[] shortened(byte[] line) {
    int end = Math.min(line.length, SAMPLE_LINE_BYTES);
    while (end < line.length && end > 1 && " \t,;|".indexOf(line[end]) < 0) {
      end--;
    }
    return Arrays.copyOf(line, end);
  }

  /** How many names, parted by commas, are on the last line before digits start; 0 if none. */
  private int namesAbove() {
    int names = 0;
    for (Line line : lines) {
      if (line.bytes[0] == '-' || Character.isDigit(line.bytes[0])) {
        break;
      }
      names = line.comment ? 0 : line.text().split(",", 3).length;
    }
    return names;
  }
}
