package io.github.cohtrack.plot.internal;

import java.awt.Graphics2D;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.ui.RectangleInsets;

/** An evenly spaced axis whose tick labels keep clear of each other. */
final class LinearAxis extends NumberAxis {
  private static final long serialVersionUID = 1;

  LinearAxis(String label) {
    super(label);
    setNumberFormatOverride(new TickFormat());
    // Tall insets thin out the ticks of a vertical axis.
    setTickLabelInsets(new RectangleInsets(5, 4, 9, 4));
  }

  /**
   * Measures the labels next to the ends too. JFreeChart measures only the ends, but 1 and 2 are
   * far shorter than the 1.05 between them.
   */
  @Override
  protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
    double step = unit.getSize();
    double first = Math.ceil(getLowerBound() / step);
    double last = Math.floor(getUpperBound() / step);
    int widest = 0;
    for (double tick : new double[] {first, first + 1, last - 1, last}) {
      String label = TickFormat.label(tick * step);
      widest = Math.max(widest, graphics.getFontMetrics(getTickLabelFont()).stringWidth(label));
    }
    return getTickLabelInsets().extendWidth(1.5 * widest);
  }
}
