package io.github.cohtrack.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes lists of names as text, for messages and for settings. */
public final class Lists {
  private static final int MOST_SHOWN = 80;

  private Lists() {}

  /** Joins the items for a message, and only counts those beyond the first 80. */
  public static String abridged(List<String> items) {
    String shown = String.join(", ", items.subList(0, Math.min(MOST_SHOWN, items.size())));
    return items.size() <= MOST_SHOWN
        ? shown
        : shown + " and " + (items.size() - MOST_SHOWN) + " more";
  }

  /** Joins the items with commas, and quotes them as in CSV where that is needed. */
  public static String join(List<String> items) {
    return items.stream()
        .map(item -> item.contains(",") || item.contains("\"") ? quoted(item) : item)
        .collect(Collectors.joining(","));
  }

  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Undoes {@link #join}. */
  public static List<String> split(String joined) {
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder();
    boolean inQuotes = false;
    for (int i = 0; i < joined.length(); i++) {
      char c = joined.charAt(i);
      if (c == '"') {
        if (!inQuotes && i > 0 && joined.charAt(i - 1) == '"') {
          item.append(c);
        }
        inQuotes = !inQuotes;
      } else if (c == ',' && !inQuotes) {
        items.add(item.toString());
        item.setLength(0);
      } else {
        item.append(c);
      }
    }
    items.add(item.toString());
    return items;
  }
}
