package io.github.cohtrack.plot.internal;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jfree.chart.LegendItem;

/** A straight line right across a panel. */
record Rule(String name, double at, boolean vertical, Pen pen) implements Layer {
  @Override
  public void draw(Graphics2D graphics, View view) {
    Rectangle2D area = view.area();
    if (!Double.isNaN(at)) {
      pen.draw(
          graphics,
          vertical
              ? new Line2D.Double(view.x(at), area.getMinY(), view.x(at), area.getMaxY())
              : new Line2D.Double(area.getMinX(), view.y(at), area.getMaxX(), view.y(at)));
    }
  }

  @Override
  public Optional<LegendItem> legend() {
    return Optional.of(pen.legend(name));
  }

  @Override
  public Scale widenY(Scale scale) {
    return vertical ? scale : scale.covering(at);
  }
}
