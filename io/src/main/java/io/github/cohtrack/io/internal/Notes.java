package io.github.cohtrack.io.internal;

import io.github.cohtrack.internal.Checks;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Remarks for the user, each kept once. */
public final class Notes {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public void add(String template, Object... values) {
    notes.add(text(template, values));
  }

  /** Adds a note that is also a warning, because part of the data goes unused. */
  public void warn(String template, Object... values) {
    String warning = text(template, values);
    notes.add(warning);
    warnings.add(warning);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<String> list() {
    return List.copyOf(notes);
  }

  private static String text(String template, Object[] values) {
    return Labels.printable(Checks.format(template, values));
  }
}
