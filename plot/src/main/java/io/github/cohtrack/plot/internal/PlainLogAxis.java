package io.github.cohtrack.plot.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * A logarithmic axis that is labelled 1, 2, 5, 10. JFreeChart's own would show fractional powers of
 * ten.
 */
final class PlainLogAxis extends LogAxis {
  private static final long serialVersionUID = 1;
  private static final double MOST_DECADES_LABELLED = 8;

  PlainLogAxis(String label) {
    super(label);
    setSmallestValue(Double.MIN_NORMAL);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge)
            ? TextAnchor.TOP_CENTER
            : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    List<NumberTick> ticks = new ArrayList<>();
    for (double value : tickValues(getLowerBound(), getUpperBound())) {
      ticks.add(new NumberTick(value, TickFormat.label(value), anchor, TextAnchor.CENTER, 0));
    }
    return ticks;
  }

  static List<Double> tickValues(double low, double high) {
    double decades = Math.log10(high) - Math.log10(low);
    List<Double> values = new ArrayList<>();
    if (decades < 0.8) {
      double step = Math.pow(10, Math.floor(Math.log10((high - low) / 2)));
      step *= (high - low) / step > 10 ? 2 : 1;
      for (long i = (long) Math.ceil(low / step); i * step <= high; i++) {
        values.add(i * step);
      }
      return values;
    }
    int[] digits = decades > 3.5 ? new int[] {1} : new int[] {1, 2, 5};
    int stride = (int) Math.ceil(decades / MOST_DECADES_LABELLED);
    for (int power = (int) Math.floor(Math.log10(low));
        power <= Math.log10(high);
        power += stride) {
      for (int digit : digits) {
        double value = digit * Math.pow(10, power);
        if (value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9)) {
          values.add(value);
        }
      }
    }
    return values;
  }
}
