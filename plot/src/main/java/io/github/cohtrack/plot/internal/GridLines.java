package io.github.cohtrack.plot.internal;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;

/** Faint lines at the ticks, which JFreeChart draws only for plots that have a renderer. */
final class GridLines implements Layer {
  @Override
  public void draw(Graphics2D graphics, View view) {
    Rectangle2D area = view.area();
    graphics.setPaint(Style.GRID);
    graphics.setStroke(Style.THIN);
    for (ValueTick tick : ticks(graphics, view.xAxis(), area, RectangleEdge.BOTTOM)) {
      double x = view.x(tick.getValue());
      graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
    }
    for (ValueTick tick : ticks(graphics, view.yAxis(), area, RectangleEdge.LEFT)) {
      double y = view.y(tick.getValue());
      graphics.draw(new Line2D.Double(area.getMinX(), y, area.getMaxX(), y));
    }
  }

  private static List<ValueTick> ticks(
      Graphics2D graphics, ValueAxis axis, Rectangle2D area, RectangleEdge edge) {
    List<?> all = axis.refreshTicks(graphics, new AxisState(), area, edge);
    return all.stream()
        .map(ValueTick.class::cast)
        .filter(tick -> tick.getTickType().equals(TickType.MAJOR))
        .toList();
  }
}
