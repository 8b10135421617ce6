package io.github.cohtrack.plot.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.event.AnnotationChangeListener;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/**
 * Something drawn between a panel's axes. Layers see the pixel grid, so their cost follows the
 * picture's size, where JFreeChart's renderers would draw a shape for each of millions of values.
 */
interface Layer extends XYAnnotation {
  void draw(Graphics2D graphics, View view);

  default Optional<LegendItem> legend() {
    return Optional.empty();
  }

  /** The horizontal axis, widened to show this layer. */
  default Scale widenX(Scale x) {
    return x;
  }

  /** The vertical axis, widened to show this layer. */
  default Scale widenY(Scale y) {
    return y;
  }

  @Override
  default void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int rendererIndex,
      PlotRenderingInfo info) {
    draw(graphics, new View(area, x, y));
  }

  @Override
  default void addChangeListener(AnnotationChangeListener neverCalled) {}

  @Override
  default void removeChangeListener(AnnotationChangeListener neverCalled) {}

  /**
   * Converts data to pixels. NaN stays NaN. Points far outside are clamped, because Java 2D is slow
   * to draw to them.
   */
  record View(Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis) {
    private static final double FAR = 1e5;

    double x(double value) {
      return pixel(xAxis, value, RectangleEdge.BOTTOM);
    }

    double y(double value) {
      return pixel(yAxis, value, RectangleEdge.LEFT);
    }

    private double pixel(ValueAxis axis, double value, RectangleEdge edge) {
      double shown = axis instanceof PlainLogAxis ? Math.max(value, Double.MIN_NORMAL) : value;
      return Math.max(-FAR, Math.min(FAR, axis.valueToJava2D(shown, area, edge)));
    }
  }
}
