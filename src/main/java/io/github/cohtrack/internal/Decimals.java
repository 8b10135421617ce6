package io.github.cohtrack.internal;

import java.util.regex.Pattern;

/** Reads single numbers, such as those in file headers and options. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private Decimals() {}

  /**
   * Returns NaN unless the text is a finite decimal number. This is stricter than Java, which reads
   * 1d as 1.
   */
  public static double parse(String text) {
    double value =
        NUMBER.matcher(text.strip()).matches() ? Double.parseDouble(text.strip()) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
