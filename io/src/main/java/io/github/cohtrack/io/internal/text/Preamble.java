package io.github.cohtrack.io.internal.text;

import io.github.cohtrack.internal.Lists;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.TimeSteps;
import io.github.cohtrack.io.internal.TimeUnits;
import io.github.cohtrack.io.internal.text.Head.Line;
import io.github.cohtrack.io.internal.write.Contents;
import io.github.cohtrack.io.internal.write.CsvWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the lines above a table say: the names and units of its columns, and its rate. */
final class Preamble {
  private static final Pattern MARKER = Pattern.compile("^\\s*(#+|%+|//) *");
  private static final Pattern KEYED =
      Pattern.compile("([\\p{L}_ ()-]{1,40})[=:](.*)", Pattern.DOTALL);
  private static final Pattern NAMES_KEY =
      Pattern.compile("(channel|column|signal)?[ _]?(title|name|label)s?|channels|columns?|fields");
  private static final Pattern UNITS_KEY = Pattern.compile("(channel)?[ _]?unit[ _]?(name)?s?");
  private static final Pattern JSON_LIST =
      Pattern.compile("\"([\\w ]{1,40})\"\\s{0,9}:\\s{0,9}\\[([^\\[\\]]*+)]");
  private static final Pattern UNIT_FIELD = Pattern.compile("\\bUnits? ?[:=] ?(\\S+)");
  private static final String UNITS =
      "[kmµμun]?(?:V|Pa)|[mµμunp](?:A|S|s|m|T|g|l|L)|mmHg|cmH2O|bpm|k?Hz|deg|°C?|Nm|m/s.?.?|cm/s";
  private static final Pattern UNIT_AFTER_NAME =
      Pattern.compile(
          "[^\\[(]+(?:\\[([^\\]]{1,16})]|\\((" + UNITS + "|\\S|\\w+/\\w+)\\))|.+_(" + UNITS + ")");
  private static final Pattern UNIT_CELL =
      Pattern.compile(
          "[\\[(].{0,16}[\\])]|"
              + UNITS
              + "|[sgmANSTK%*-]|(?i:sec(ond)?s?|min|(milli|micro)?volts?|counts?|a\\.?u\\.?|hh:mm.*)");

  private final Input input;
  private final Table table;
  private final Cells cells;

  /** Key-and-value lines, by their key in lower case. */
  private final Map<String, String> values = new HashMap<>();

  private final List<String> linesWithUnits = new ArrayList<>();
  private List<String> names = List.of();
  private List<String> units = List.of();
  private List<String> ranges = List.of();

  /**
   * The lines that give names, units or the rate. A header that repeats must repeat these
   * unchanged.
   */
  final List<String> definingLines = new ArrayList<>();

  /** The rate in Hz, or NaN unless the header states exactly one. */
  final double rate;

  Preamble(Input input, Table table) {
    this.input = input;
    this.table = table;
    this.cells = new Cells(table.dialect);
    table.above.forEach(this::readKeyed);
    if (names.isEmpty()) {
      readColumnHeads();
    }
    rate = findRate();
  }

  /** Whether cohtrack wrote the file. */
  boolean writtenByCohtrack() {
    return values.containsKey(Contents.FORMAT_KEY);
  }

  /** The number that a line gives for this key, or NaN. */
  double number(String key) {
    cells.split(values.getOrDefault(key, ""));
    return cells.parse(0) ? cells.value() : Double.NaN;
  }

  int nameCount() {
    return names.size();
  }

  /** A column's name, or the empty string if it has none. */
  String name(int column) {
    String name = column < names.size() ? names.get(column) : "";
    if (writtenByCohtrack()) {
      return name.startsWith("'") ? name.substring(1) : name;
    }
    return name.length() > 2 && name.startsWith("'") && name.endsWith("'")
        ? name.substring(1, name.length() - 1)
        : name;
  }

  /**
   * A column's unit, or the empty string. It comes from a row of units, a row of ranges, the
   * column's name, or a line about the column.
   */
  String unit(int column) {
    if (writtenByCohtrack()) {
      List<String> listed =
          Lists.split("s," + CsvWriter.unescaped(values.getOrDefault("setting units", "").strip()));
      return column < listed.size() ? listed.get(column) : "";
    }
    String unit = column < units.size() ? units.get(column) : "";
    if (unit.equals("*") && column < ranges.size()) {
      return ranges.get(column).replaceFirst("^[\\d.,\\s+-]*", "");
    }
    if (!unit.isEmpty()) {
      return unit.replaceAll("^['\\[(]|['\\])]$", "").replaceFirst("^[*-]$", "");
    }
    String name = name(column);
    Matcher suffix = UNIT_AFTER_NAME.matcher(name);
    if (name.length() < 200 && suffix.matches()) {
      return Stream.of(1, 2, 3).map(suffix::group).filter(g -> g != null).findFirst().orElse("");
    }
    for (String line : linesWithUnits) {
      Matcher field = UNIT_FIELD.matcher(line);
      if (!name.isEmpty() && line.contains(" " + name + " ") && field.find()) {
        return field.group(1);
      }
    }
    return "";
  }

  private static String uncommented(Line line) {
    return line.comment() ? MARKER.matcher(line.text()).replaceFirst("") : line.text();
  }

  private void readKeyed(Line line) {
    String text = uncommented(line);
    if (text.length() < 1000 && linesWithUnits.size() < 1000 && UNIT_FIELD.matcher(text).find()) {
      linesWithUnits.add(text);
    }
    for (Matcher list = JSON_LIST.matcher(text); list.find(); ) {
      Cells items = new Cells(new Dialect(',', '.', false)).split(list.group(2));
      if (items.count() == table.kinds.size() && items.kind(0) == Cells.Kind.WORD) {
        takeKeyedList(list.group(1).toLowerCase(Locale.ROOT), items.texts(), line);
      }
    }
    Matcher keyed = KEYED.matcher(text);
    if (keyed.matches()) {
      String key = keyed.group(1).strip().toLowerCase(Locale.ROOT);
      values.put(key, keyed.group(2));
      List<String> items = cellForEachColumn(keyed.group(2));
      if (!items.isEmpty() && !items.get(items.size() - 1).matches("\\d+")) {
        takeKeyedList(key, items, line);
      }
    }
  }

  private void takeKeyedList(String key, List<String> items, Line line) {
    // With one column, "Name: Smith" is more likely the subject's.
    if (NAMES_KEY.matcher(key).matches() && (table.kinds.size() > 2 || key.startsWith("c"))) {
      names = names.isEmpty() ? items : names;
      definingLines.add(line.text());
    } else if (UNITS_KEY.matcher(key).matches()) {
      units = items;
      definingLines.add(line.text());
    } else if (key.equals("range")) {
      ranges = items;
    }
  }

  /**
   * Splits a line into one cell for each column, trying several separators. The list is empty if
   * none fits.
   */
  private List<String> cellForEachColumn(String text) {
    int columns = table.kinds.size();
    List<String> own = cells.split(text).texts();
    int filled = cells.filledCount();
    if (own.size() >= columns && filled <= Math.max(columns, table.width)) {
      return own.subList(0, Math.max(columns, filled));
    }
    // The names may contain spaces in a table that spaces separate, or the header may have another
    // separator.
    for (String separator : List.of(" +(?![\\[( ])", "\\s*\t\\s*| {2,}", " *[,;] *")) {
      List<String> other = Arrays.asList(text.strip().split(separator, columns + 1));
      if (other.size() == columns && columns > 1) {
        return other;
      }
    }
    return List.of();
  }

  /** Takes names and units from the last lines above the table. */
  private void readColumnHeads() {
    for (int i = table.above.size() - 1; i >= Math.max(0, table.above.size() - 4); i--) {
      Line line = table.above.get(i);
      String text = uncommented(line);
      if (!writtenByCohtrack() && (text.matches("[-=_+|,;\\s]*") || StatedRate.isIn(text))) {
        continue;
      }
      List<String> heads = writtenByCohtrack() ? cells.split(text).texts() : headsOn(line, text);
      if (heads.isEmpty()) {
        continue;
      }
      boolean areUnits = !writtenByCohtrack() && units.isEmpty() && areUnits(heads);
      // A line that looks like units serves as the names, unless a line of names is found above
      // it.
      names = heads;
      definingLines.add(line.text());
      if (!areUnits) {
        return;
      }
      units = heads;
    }
    if (names.equals(units)) {
      units = List.of();
    }
  }

  private List<String> headsOn(Line line, String text) {
    int columns = table.kinds.size();
    List<String> heads = cellForEachColumn(text);
    List<String> own = List.copyOf(cells.split(text).texts().subList(0, cells.filledCount()));
    boolean last = line.equals(table.above.get(table.above.size() - 1));
    if (heads.isEmpty() && last && !line.comment() && own.size() > 1) {
      if (own.size() == columns - 1 && firstColumnLabelsRows()) {
        heads = Stream.concat(Stream.of(""), own.stream()).toList();
      } else if (own.size() > columns && columns > 1 && table.dialect.separator() != ' ') {
        heads = own.subList(0, columns);
        input.note("line %d has more names than the rows have cells.", line.number());
      } else if (table.dialect.separator() != ' ') {
        input.require(
            table.dialect.separator() != ',' || columns != 2 * own.size(),
            "line %d has %d names and the rows have %d cells, so commas may serve both as separator"
                + " and as decimal mark. Export it with semicolons or with decimal points.",
            line.number(),
            own.size(),
            columns);
        input.note(
            "line %d has %d cells and the rows have %d, so it is not taken as their names.",
            line.number(), own.size(), columns);
      }
    }
    long filled = heads.stream().filter(head -> !head.isEmpty()).count();
    boolean title = filled < 2 && columns > 1 && (heads.isEmpty() || !heads.get(0).isEmpty());
    boolean keyed =
        KEYED.matcher(text).matches() && (line.comment() || columns == 1 || text.contains("="));
    return filled == 0 || keyed || (title && !areUnits(heads)) ? List.of() : heads;
  }

  /** Whether the first column holds row names or numbers. R writes no name above such a column. */
  private boolean firstColumnLabelsRows() {
    double[] first = table.sample(0);
    return !table.holdsValues(0)
        || (first.length > 2 && new TimeSteps(first, first.length, new BitSet()).even());
  }

  private static boolean areUnits(List<String> heads) {
    List<String> filled = heads.stream().filter(head -> !head.isEmpty()).toList();
    long known =
        filled.stream().filter(head -> UNIT_CELL.matcher(head.replace("'", "")).matches()).count();
    return known > 0
        && (2 * known >= filled.size() || !Double.isNaN(TimeUnits.seconds(heads.get(0))));
  }

  private double findRate() {
    if (writtenByCohtrack()) {
      double stated = number("rate");
      return stated > 0 && Double.isFinite(stated) ? stated : Double.NaN;
    }
    List<Double> rates = new ArrayList<>();
    for (Line line : table.above) {
      List<Double> found = StatedRate.find(line.text(), table.dialect);
      if (!found.isEmpty()) {
        rates.addAll(found);
        definingLines.add(line.text());
      }
    }
    boolean agree =
        IntStream.range(0, rates.size())
            .allMatch(i -> Math.abs(rates.get(i) / rates.get(0) - 1) < 1e-3);
    return !rates.isEmpty() && agree ? rates.get(0) : Double.NaN;
  }
}
