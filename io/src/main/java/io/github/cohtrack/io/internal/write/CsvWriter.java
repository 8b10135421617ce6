package io.github.cohtrack.io.internal.write;

import static io.github.cohtrack.NamedArray.FREQUENCY;
import static io.github.cohtrack.NamedArray.TIME;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.internal.Lists;
import io.github.cohtrack.io.internal.Labels;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes one table under comment lines. There is a row for each time, or for each time and
 * frequency; any other dimension spreads into columns; what does not vary by row is a comment.
 */
public final class CsvWriter {
  /**
   * Matches what is percent-encoded in a comment: a quote, the start of a formula where a
   * spreadsheet would start a cell, and a percent sign that would be read as an escape.
   */
  private static final Pattern UNSAFE_IN_COMMENT =
      Pattern.compile("\"|(?<=[,;] {0,9})(?![+-][\\d.E-]{1,32}([,;]|$))[=+@-]|%(?=\\p{XDigit}{2})");

  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"#]");

  /** The value in row (i, j) is {@code values[first + i * outerStep + j * innerStep]}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Column(String name, double[] values, int first, int outerStep, int innerStep) {}

  private final Contents contents;
  private final Writer out;
  private final List<String> rowDimensions;

  private CsvWriter(Contents contents, Writer out) {
    this.contents = contents;
    this.out = out;
    this.rowDimensions = rowDimensions(contents);
  }

  public static void write(Contents contents, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    new CsvWriter(contents, out).write();
    out.flush();
  }

  private static List<String> rowDimensions(Contents contents) {
    List<String> map = List.of(TIME, FREQUENCY);
    if (contents.arrays.stream().anyMatch(array -> array.dimensions().containsAll(map))) {
      return map;
    }
    if (contents.lengths.containsKey(TIME)) {
      return List.of(TIME);
    }
    return contents.arrays.stream()
        .max(Comparator.comparingLong(Contents::size))
        .map(largest -> largest.dimensions().stream().limit(1).toList())
        .orElse(List.of());
  }

  private void write() throws IOException {
    comment(Contents.FORMAT_KEY, Integer.toString(Contents.FORMAT_VERSION));
    comment("method", contents.method);
    comment("version", contents.version);
    for (Map.Entry<String, String> setting : contents.settings.entrySet()) {
      comment("setting " + setting.getKey(), setting.getValue());
    }
    for (String warning : contents.warnings) {
      comment("warning", warning);
    }
    for (String note : contents.notes) {
      comment("note", note);
    }
    List<Column> columns = new ArrayList<>();
    for (NamedArray array : contents.arrays) {
      if (array.dimensions().size() > 2) {
        comment("shape " + array.name(), shapeOf(array));
      }
      if (rowDimensions.isEmpty()
          || array.dimensions().stream().anyMatch(rowDimensions::contains)) {
        addColumns(array, columns);
      } else {
        comment(
            array.name(),
            Arrays.stream(array.values())
                .mapToObj(CsvWriter::number)
                .collect(Collectors.joining(" ")));
      }
    }
    out.write(columns.stream().map(c -> cell(c.name)).collect(Collectors.joining(",", "", "\n")));
    writeRows(columns);
  }

  /**
   * Such as "time=3 trial=2 pair=4". The columns' names alone would not tell which index is which.
   */
  private static String shapeOf(NamedArray array) {
    return IntStream.range(0, array.dimensions().size())
        .mapToObj(d -> array.dimensions().get(d) + "=" + array.shape()[d])
        .collect(Collectors.joining(" "));
  }

  /**
   * Adds a column for each combination of steps along the dimensions that are not those of the
   * rows.
   */
  private void addColumns(NamedArray array, List<Column> columns) throws IOException {
    List<String> dimensions = array.dimensions();
    int[] shape = array.shape();
    int[] strides = Contents.strides(shape);
    int[] rowStrides = new int[2];
    List<Integer> across = new ArrayList<>();
    int count = 1;
    for (int d = 0; d < shape.length; d++) {
      int place = rowDimensions.indexOf(dimensions.get(d));
      // Of a dimension that occurs twice, as in a square matrix, only the first runs down the rows.
      if (place >= 0 && dimensions.indexOf(dimensions.get(d)) == d) {
        rowStrides[place] = strides[d];
      } else {
        across.add(0, d);
        count *= shape[d];
      }
    }
    boolean signals =
        array.name().equals(Contents.SIGNALS) && columns.size() == 1 && across.size() == 1;
    boolean namedByChannel = signals && contents.labels.containsKey(dimensions.get(across.get(0)));
    for (int column = 0; column < count; column++) {
      StringBuilder suffix = new StringBuilder();
      int first = 0;
      int rest = column;
      for (int d : across) {
        int step = rest % shape[d];
        rest /= shape[d];
        first += step * strides[d];
        List<String> labels = contents.labels.get(dimensions.get(d));
        suffix.insert(0, "_" + (labels != null ? labels.get(step) : Integer.toString(step + 1)));
      }
      String name = namedByChannel ? suffix.substring(1) : array.name() + suffix;
      columns.add(new Column(name, array.values(), first, rowStrides[0], rowStrides[1]));
    }
    if (signals) {
      comment(Contents.SIGNAL_COLUMNS, Integer.toString(count));
    }
  }

  private void writeRows(List<Column> columns) throws IOException {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < rowCount(0); i++) {
      for (int j = 0, inner = rowCount(1); j < inner; j++) {
        row.setLength(0);
        for (Column column : columns) {
          double value = column.values[column.first + i * column.outerStep + j * column.innerStep];
          row.append(row.length() == 0 ? "" : ",").append(number(value));
        }
        out.append(row.append('\n'));
      }
    }
  }

  private int rowCount(int place) {
    return place < rowDimensions.size()
        ? contents.lengths.getOrDefault(rowDimensions.get(place), 1)
        : 1;
  }

  /** Writes a number with enough digits to give back the same double. */
  private static String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "Inf" : "-Inf";
    }
    // Double.compare tells -0.0 from 0.
    return Math.abs(value) < 1e15 && Double.compare(value, (double) (long) value) == 0
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  private void comment(String key, String value) throws IOException {
    String line =
        UNSAFE_IN_COMMENT
            .matcher(Labels.printable(key + ": " + value))
            .replaceAll(found -> "%" + Integer.toHexString(found.group().charAt(0)));
    out.write("# " + line + "\n");
  }

  /** The value that a comment was written from. */
  public static String unescaped(String comment) {
    return ESCAPE
        .matcher(comment)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  /** A leading apostrophe makes a spreadsheet take as text what it would otherwise compute. */
  private static String cell(String name) {
    String text = Labels.printable(name);
    if (!text.isEmpty() && "=+-@'".indexOf(text.charAt(0)) >= 0) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).find() ? Lists.quoted(text) : text;
  }
}
