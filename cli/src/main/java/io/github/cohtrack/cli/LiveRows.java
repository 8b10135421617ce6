package io.github.cohtrack.cli;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.TimeNames;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Two columns of rows that are still arriving. Unlike the file readers it cannot look ahead, so the
 * first row fixes the separator and the number of columns, and is a header if it holds no number.
 */
final class LiveRows {
  private static final int LONGEST_LINE = 1 << 20;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern MISSING = Pattern.compile("(?i)|-?nan|na");

  private final Reader in;
  private final List<String> wanted;
  private final StringBuilder line = new StringBuilder();
  private final int[] columns = new int[2];
  private @Nullable Pattern separator;
  private int width;
  private long lineNumber;
  private boolean afterReturn;

  /** {@code wanted} holds two names or numbers, or nothing if the rows have just two columns. */
  LiveRows(Reader in, List<String> wanted) {
    Checks.require(
        wanted.isEmpty() || wanted.size() == 2,
        "--channels names %d, and this needs 2. Give two names or numbers.",
        wanted.size());
    this.in = in;
    this.wanted = wanted;
  }

  /** Waits for the next row and puts its two samples in the arrays; false at the end of input. */
  boolean next(double[] x, double[] y) throws IOException {
    while (readLine()) {
      String text = line.toString().replace("\uFEFF", "");
      if ((text.isBlank() && !text.contains("\t")) || text.startsWith("#")) {
        continue;
      }
      boolean first = separator == null;
      List<String> cells = cells(text);
      if (first) {
        boolean header =
            cells.stream().noneMatch(cell -> NUMBER.matcher(plain(cell)).matches())
                && !cells.stream().allMatch(cell -> MISSING.matcher(cell).matches());
        choose(cells, header);
        if (header) {
          continue;
        }
      }
      if (cells.size() != width) {
        throw Checks.invalid(
            "Line %d has %d cells, and the first row has %d. Send whole rows.",
            lineNumber, cells.size(), width);
      }
      x[0] = sample(cells, columns[0]);
      y[0] = sample(cells, columns[1]);
      return true;
    }
    return false;
  }

  private boolean readLine() throws IOException {
    line.setLength(0);
    lineNumber++;
    for (int c = in.read(); c >= 0; c = in.read()) {
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return true;
      }
      if (c == 0 || line.length() == LONGEST_LINE) {
        throw Checks.invalid(
            "Line %d is not text, or is over %d characters long. Send UTF-8 rows of numbers.",
            lineNumber, LONGEST_LINE);
      }
      line.append((char) c);
    }
    return !line.isEmpty();
  }

  private List<String> cells(String text) {
    if (separator == null) {
      String mark =
          text.contains("\t") ? "\t" : text.contains(";") ? ";" : text.contains(",") ? "," : " +";
      separator = Pattern.compile(mark);
    }
    List<String> cells = new ArrayList<>();
    for (String cell :
        separator.split(separator.pattern().equals(" +") ? text.strip() : text, -1)) {
      cells.add(cell.replace("\"", "").strip());
    }
    return cells;
  }

  private void choose(List<String> cells, boolean header) {
    width = cells.size();
    if (wanted.isEmpty()) {
      boolean endsInSeparator = width == 3 && cells.get(2).isEmpty();
      Checks.require(
          width == 2 || endsInSeparator,
          "The rows have %d column(s), and this needs 2. Choose them with --channels.",
          width);
      Checks.require(
          !header || !TimeNames.isTime(cells.get(0)),
          "The column '%s' seems to hold times. Send two signals, or confirm with --channels 1,2.",
          cells.get(0));
      columns[1] = 1;
      return;
    }
    for (int side = 0; side < 2; side++) {
      String name = wanted.get(side);
      int[] named =
          IntStream.range(0, width)
              .filter(c -> header && cells.get(c).equalsIgnoreCase(name))
              .toArray();
      columns[side] =
          named.length == 1 ? named[0] : name.matches("\\d{1,9}") ? Integer.parseInt(name) - 1 : -1;
      Checks.require(
          columns[side] >= 0 && columns[side] < width,
          "'%s' does not pick one column. Give a number from 1 to %d%s.",
          name,
          width,
          header ? ", or one of " + Labels.abridged(cells) : "");
    }
  }

  private double sample(List<String> cells, int column) {
    String cell = plain(cells.get(column));
    if (NUMBER.matcher(cell).matches()) {
      return Double.parseDouble(cell);
    }
    if (MISSING.matcher(cell).matches()) {
      return Double.NaN;
    }
    throw Checks.invalid(
        "Line %d, column %d holds '%s'. Send a number, or NaN or nothing for a missing sample.",
        lineNumber, column + 1, Labels.excerpt(cells.get(column)));
  }

  /** A comma that is still inside a cell can only be its decimal mark. */
  private static String plain(String cell) {
    return cell.replace(',', '.');
  }
}
