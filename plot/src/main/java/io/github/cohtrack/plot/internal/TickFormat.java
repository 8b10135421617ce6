package io.github.cohtrack.plot.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;

/** Short tick labels that are the same in every locale: 0.25, 1500, 2e-13. */
final class TickFormat extends NumberFormat {
  private static final long serialVersionUID = 1;

  static String label(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  @Override
  public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
    return out.append(label(value));
  }

  @Override
  public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
    return format((double) value, out, position);
  }

  @Override
  public Number parse(String text, ParsePosition position) {
    throw new UnsupportedOperationException("Tick labels are only written.");
  }
}
