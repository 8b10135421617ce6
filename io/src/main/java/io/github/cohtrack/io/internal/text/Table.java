package io.github.cohtrack.io.internal.text;

import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Limits;
import io.github.cohtrack.io.internal.text.Cells.Kind;
import io.github.cohtrack.io.internal.text.Head.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The shape of a text file's rows, and the line at which they start. */
final class Table {
  final Dialect dialect;

  /** What each column mostly holds, up to the last that holds anything. */
  final List<Kind> kinds = new ArrayList<>();

  /** The usual number of cells in a row, empty ones at the end included. */
  final int width;

  final List<Line> above;
  final List<Line> rows;
  final Lines.Place firstRow;

  /** The first column of numbers or clock times, which tells rows from other lines. */
  final int keyColumn;

  /** Whether the first line of the header comes again among the rows of the head. */
  final boolean headerRepeats;

  /** Whether the text is still arriving, so that only its first few rows are known. */
  final boolean live;

  private final Cells cells;

  Table(Input input, Head head) {
    live = head.live;
    dialect = head.dialect(input);
    cells = new Cells(dialect);
    List<Line> body = head.body().stream().filter(line -> numberShare(line) > 0).toList();
    double bestShare = body.stream().mapToDouble(this::numberShare).max().orElse(0);
    List<Line> typical =
        body.stream().filter(line -> numberShare(line) > 0.51 * bestShare).toList();
    // Prose with a few numbers in it must not pass for a table that spaces separate.
    input.require(
        !typical.isEmpty() && (dialect.separator() != ' ' || bestShare > 0.3),
        "it holds no rows of numbers within its first %d lines%s. Give a table of samples.",
        Limits.HEADER_LINES,
        head.lines.isEmpty()
            ? ""
            : "; it starts '" + Labels.excerpt(head.lines.get(0).text()) + "'");
    width = commonestWidth(typical);
    classifyColumns(typical);
    int key = 0;
    while (key < kinds.size() && !holdsValues(key)) {
      key++;
    }
    keyColumn = key;
    int first = firstRow(head.lines);
    input.require(
        first < head.lines.size() && head.lines.get(first).number() <= Limits.HEADER_LINES + 1,
        "no table of numbers starts within its first %d lines. Give a table of samples.",
        Limits.HEADER_LINES);
    above = head.lines.subList(0, first);
    if (first > 0 && !above.get(first - 1).comment() && numberShare(above.get(first - 1)) == 1) {
      input.note(
          "line %d holds numbers unlike the rows below, and is taken as part of the header.",
          above.get(first - 1).number());
    }
    rows = head.lines.subList(first, head.lines.size()).stream().filter(this::isRow).toList();
    headerRepeats =
        first > 0
            && head.lines.stream()
                .skip(first)
                .anyMatch(line -> Arrays.equals(line.bytes(), above.get(0).bytes()));
    firstRow = head.lines.get(first).place();
  }

  boolean holdsValues(int column) {
    return column < kinds.size()
        && (kinds.get(column) == Kind.NUMBER || kinds.get(column) == Kind.CLOCK);
  }

  /** The share of values among the cells at the start of a line that are not empty. */
  private double numberShare(Line line) {
    cells.split(line.bytes(), 0, line.bytes().length, 256);
    int values = 0;
    int words = 0;
    for (int i = 0; i < cells.count(); i++) {
      words += cells.kind(i) == Kind.WORD ? 1 : 0;
      values += cells.holdsValue(i) ? 1 : 0;
    }
    return values == 0 ? 0 : (double) values / (values + words);
  }

  private int commonestWidth(List<Line> lines) {
    Map<Integer, Integer> counts = new TreeMap<>();
    lines.forEach(line -> counts.merge(line.split(cells).count(), 1, Integer::sum));
    return counts.entrySet().stream()
        .reduce((most, next) -> next.getValue() >= most.getValue() ? next : most)
        .orElseThrow()
        .getKey();
  }

  /** A column with numbers in a fifth of its cells is numeric, and its words are errors. */
  private void classifyColumns(List<Line> lines) {
    int columns = Math.min(width, Limits.CHANNELS + 1);
    int[] numbers = new int[columns];
    int[] clocks = new int[columns];
    int[] words = new int[columns];
    for (Line line : lines) {
      line.split(cells);
      for (int i = 0; i < columns; i++) {
        Kind kind = cells.kind(i);
        boolean spelledMissing = kind == Kind.MISSING && !cells.isEmpty(i);
        numbers[i] += kind == Kind.NUMBER || (spelledMissing && words[i] + clocks[i] == 0) ? 1 : 0;
        clocks[i] += kind == Kind.CLOCK ? 1 : 0;
        words[i] += kind == Kind.WORD ? 1 : 0;
      }
    }
    for (int i = 0; i < columns; i++) {
      if (clocks[i] > numbers[i] + words[i]) {
        kinds.add(Kind.CLOCK);
      } else if (4 * numbers[i] < words[i]) {
        kinds.add(Kind.WORD);
      } else {
        kinds.add(numbers[i] > 0 ? Kind.NUMBER : Kind.MISSING);
      }
    }
    while (!kinds.isEmpty() && kinds.get(kinds.size() - 1) == Kind.MISSING) {
      kinds.remove(kinds.size() - 1);
    }
  }

  private int firstRow(List<Line> lines) {
    int first = 0;
    while (first < lines.size() && !isRow(lines.get(first))) {
      first++;
    }
    if (first + 2 < lines.size() && startsWithColumnNumbers(lines.subList(first, first + 3))) {

      return first + 1;
    }
    // Under a line of names, lines with numbers are faulty rows, which must not pass for a header.
    int faulty = first;
    while (faulty > 0 && isFaultyRow(lines.get(faulty - 1))) {
      faulty--;
    }
    return faulty > 0 && holdsNames(lines.get(faulty - 1)) ? faulty : first;
  }

  private boolean isRow(Line line) {
    if (line.comment()) {
      return false;
    }
    line.split(cells);
    int values = 0;
    int words = 0;
    int absent = 0;
    for (int i = keyColumn; i < kinds.size(); i++) {
      if (holdsValues(i)) {
        Kind kind = cells.kind(i);
        words += kind == Kind.WORD || (kind == Kind.CLOCK && kinds.get(i) != kind) ? 1 : 0;
        values += cells.holdsValue(i) ? 1 : 0;
        absent += i >= cells.count() ? 1 : 0;
      }
    }
    Kind key = cells.kind(keyColumn);
    return values > 0
        && values >= words
        && absent == 0
        && (key == Kind.MISSING || key == kinds.get(keyColumn));
  }

  private boolean holdsNames(Line line) {
    return !line.comment()
        && numberShare(line) == 0
        && cells.filledCount() >= Math.max(2, kinds.size());
  }

  private boolean isFaultyRow(Line line) {
    return !line.comment()
        && numberShare(line) >= 0.5
        && !line.text().matches("(?s).{0,80}[=:].*")
        && !StatedRate.isIn(line.text())
        && (cells.kind(keyColumn) != Kind.WORD || !numbersRise(line));
  }

  /** Whether a line's later cells count 1, 2, 3, as in a line of names that starts with "time". */
  private boolean numbersRise(Line line) {
    line.split(cells);
    for (int i = keyColumn + 1; i < kinds.size(); i++) {
      if (!cells.text(i).equals(Integer.toString(i - keyColumn))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the first of three lines is the 0, 1, 2 that pandas writes above unnamed columns, and
   * not a row of samples.
   */
  private boolean startsWithColumnNumbers(List<Line> lines) {
    List<String> texts = lines.get(0).split(cells).texts();
    int skipped = texts.get(0).isEmpty() ? 1 : 0;
    int count = cells.filledCount() - skipped;
    for (int i = 0; i < count; i++) {
      if (!texts.get(skipped + i).equals(Integer.toString(i))) {
        return false;
      }
    }
    double[] second = values(lines.get(1));
    double[] third = values(lines.get(2));
    if (skipped == 1) {
      return second[0] == 0 && third[0] == 1;
    }
    boolean fractions = Arrays.stream(second).allMatch(value -> value != Math.rint(value));
    boolean continuesRamp = Math.abs(third[0] - 2 * second[0]) < 0.1 * Math.abs(second[0]);
    return count > 1 && fractions && !continuesRamp;
  }

  private double[] values(Line line) {
    line.split(cells);
    double[] values = new double[Math.max(1, kinds.size())];
    Arrays.setAll(values, i -> cells.parse(i) ? cells.value() : Double.NaN);
    return values;
  }

  /** One column of the rows in the head, without what is not a number or time. */
  double[] sample(int column) {
    return rows.stream()
        .mapToDouble(
            line -> {
              cells.split(line.bytes(), 0, line.bytes().length, column + 1);
              return cells.parse(column) ? cells.value() : ClockTimes.seconds(cells.text(column));
            })
        .filter(Double::isFinite)
        .toArray();
  }
}
