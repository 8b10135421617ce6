package io.github.cohtrack.internal.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Formats the text of errors and warnings. */
public final class Messages {
  private Messages() {}

  /** Formats in the root locale. A double given to {@code %s} is shown with at most nine digits. */
  @SuppressWarnings(
      "AnnotateFormatMethod") // That would need Error Prone's annotations at run time.
  public static String format(String template, Object... values) {
    Object[] shown = values.clone();
    for (int i = 0; i < shown.length; i++) {
      if (shown[i] instanceof Double number && Double.isFinite(number)) {
        BigDecimal rounded = new BigDecimal(number, new MathContext(9)).stripTrailingZeros();
        shown[i] = Math.abs(rounded.scale()) < 13 ? rounded.toPlainString() : rounded.toString();
      }
    }
    return String.format(Locale.ROOT, template, shown);
  }
}
