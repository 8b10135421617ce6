package io.github.cohtrack.io.internal.text;

import io.github.cohtrack.io.internal.TimeUnits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds sampling rates in the lines of a header. */
final class StatedRate {
  private static final int LONGEST_LINE = 1 << 16;
  private static final String NUMBER = "(?<number>\\d{1,9}(?:[.,]\\d{1,20})?(?:e[+-]?\\d{1,3})?)";
  private static final String VALUE =
      "(?:[ _]?(?:in )?[(\\[]?(?<before>k?hz|[mµun]?s(?:ec)?)[)\\]]?)?[\\s\"':=,;]{1,12}"
          + NUMBER
          + "(?![\\d.])[ \t]?(?<after>[a-zµ]{1,12})?";

  /** A bare "rate" or "interval" counts only where a line or a JSON key starts with it. */
  private static final String LINE_START = "(?:^[#%/\\s]{0,9}|\")";

  private static final Pattern RATE =
      Pattern.compile(
          "(?:sampl(?:e|ing)[ _-]?(?:rate|freq(?:uency)?)|\\b(?:fs|srate|sfreq)|sampled at"
              + "|abtast(?:rate|frequenz)|"
              + LINE_START
              + "rate)"
              + VALUE);

  private static final Pattern INTERVAL =
      Pattern.compile(
          "(?:sampl(?:e|ing)[ _-]?(?:interval|period)|" + LINE_START + "(?:interval|dt))" + VALUE);

  private static final Pattern PER_SECOND =
      Pattern.compile("(?<![\\d.,])" + NUMBER + " ?samples ?(?:/|per) ?s(?:ec|econd)?\\b");
  private static final Pattern PER_SAMPLE =
      Pattern.compile("(?<![\\d.,])" + NUMBER + " ?(?<after>[a-zµ]{1,12}) ?(?:/|per) ?sample\\b");

  private StatedRate() {}

  static boolean isIn(String line) {
    return !find(line, new Dialect('\t', '.', false)).isEmpty();
  }

  /** The rates in Hz that a line states. An interval counts only if it has a unit. */
  static List<Double> find(String line, Dialect dialect) {
    String text = line.substring(0, Math.min(line.length(), LONGEST_LINE)).toLowerCase(Locale.ROOT);
    List<Double> rates = new ArrayList<>();
    for (Matcher found = RATE.matcher(text); found.find(); ) {
      String unit = unit(found);
      double factor = unit.equals("khz") || unit.equals("ks") ? 1000 : 1;
      double seconds = unit.equals("s") ? Double.NaN : TimeUnits.seconds(unit);
      double number = number(found, dialect, !unit.isEmpty());
      rates.add(Double.isNaN(seconds) ? number * factor : 1 / (number * seconds));
    }
    for (Matcher found = INTERVAL.matcher(text); found.find(); ) {
      rates.add(1 / (number(found, dialect, true) * TimeUnits.seconds(unit(found))));
    }
    for (Matcher found = PER_SECOND.matcher(text); found.find(); ) {
      rates.add(number(found, dialect, true));
    }
    for (Matcher found = PER_SAMPLE.matcher(text); found.find(); ) {
      rates.add(1 / (number(found, dialect, true) * TimeUnits.seconds(found.group("after"))));
    }
    return rates.stream()
        .filter(rate -> rate > 0 && Double.isFinite(rate))
        .map(rate -> Math.abs(rate - Math.rint(rate)) < 1e-9 * rate ? Math.rint(rate) : rate)
        .toList();
  }

  private static String unit(Matcher found) {
    String unit = found.group("before") != null ? found.group("before") : found.group("after");
    return unit == null ? "" : unit;
  }

  /**
   * The number that was matched. It is NaN if it is ambiguous, as 1,000 is in a file with decimal
   * points.
   */
  private static double number(Matcher found, Dialect dialect, boolean hasUnit) {
    String number = found.group("number");
    int comma = number.indexOf(',');
    if (comma >= 0 && dialect.separator() == ',' && dialect.decimalMark() == '.' && !hasUnit) {
      return Double.parseDouble(number.substring(0, comma));
    }
    boolean foreignMark = number.indexOf(dialect.decimalMark() == '.' ? ',' : '.') >= 0;
    return foreignMark && number.matches("[1-9]\\d{0,2}[.,]\\d{3}")
        ? Double.NaN
        : Double.parseDouble(number.replace(',', '.'));
  }
}
