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

  /**
   * In live text, rows that start with a word look like header lines. After this many such lines,
   * they are taken as rows.
   */
  private static final int LIVE_HEADER_LINES = 100;

  private static final Pattern ROW_START = Pattern.compile("(?i)[\\s\"',;|+.-]*+(\\d|nan\\b)");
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

  /** Whether these are the first few lines of text that is still arriving. */
  final boolean live;

  static Head ofFile(Input input) throws IOException {
    try (Lines reader = new Lines(input, Lines.Place.START)) {
      return new Head(reader, BODY_LINES, false);
    }
  }

  /** Reads the head of live text, and stops waiting after this many lines that look like rows. */
  static Head ofLive(Lines reader, int rows) throws IOException {
    return new Head(reader, rows, true);
  }

  private Head(Lines reader, int bodyLines, boolean live) throws IOException {
    this.live = live;
    long bytes = 0;
    int numeric = 0;
    int plain = 0;
    boolean more = true;
    // Read on past the limit of bytes until two rows are seen, since one line of names may be
    // huge.
    while (numeric < bodyLines
        && (bytes < MOST_BYTES || (numeric < 2 && bytes < 4L * MOST_BYTES))
        && reader.number < Limits.HEADER_LINES + 2L * BODY_LINES
        && !(live && plain >= LIVE_HEADER_LINES + bodyLines)) {
      more = reader.next();
      if (!more) {
        break;
      }
      byte[] line = Arrays.copyOfRange(reader.buffer, reader.from, reader.to);
      String start = Labels.decode(line, 0, Math.min(line.length, 64));
      if (!start.isBlank() || line.length > 64) {
        boolean comment = isComment(start);
        lines.add(new Line(line, reader.place(), comment));
        bytes += line.length;
        plain += comment ? 0 : 1;
        boolean likeRow =
            start.chars().filter(Character::isLetter).count() < 4
                || (live && ROW_START.matcher(start).lookingAt());
        numeric += likeRow && !comment ? 1 : 0;
      }
    }
    complete = !more;
  }

  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  /**
   * A sample of lines that are probably rows. It comes from the later half of the lines that are
   * not comments.
   */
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

  /** Shortens a long line. The cut is at a separator, so the last cell stays a whole number. */
  private static byte[] shortened(byte[] line) {
    int end = Math.min(line.length, SAMPLE_LINE_BYTES);
    while (end < line.length && end > 1 && " \t,;|".indexOf(line[end]) < 0) {
      end--;
    }
    return Arrays.copyOf(line, end);
  }

  /**
   * The number of comma-separated names, up to 3, on the last line before the numbers start. It is
   * 0 if there is no such line.
   */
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
