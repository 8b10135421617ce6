package io.github.cohtrack.plot.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jfree.chart.LegendItem;

/** The region between two lines, broken at NaN. An infinite edge runs to the panel's border. */
final class Shade implements Layer {
  private final String name;
  private final double[] x;
  private final double[] lower;
  private final double[] upper;
  private final Color colour;

  Shade(String name, double[] x, double[] lower, double[] upper, Color colour) {
    Trace.requireOneEach(name, x, lower);
    Trace.requireOneEach(name, x, upper);
    this.name = name;
    this.x = x;
    this.lower = lower;
    this.upper = upper;
    this.colour = colour;
  }

  @Override
  public void draw(Graphics2D graphics, View view) {
    graphics.setPaint(colour);
    for (int i = 0; i < x.length; i++) {
      Deque<double[]> outline = new ArrayDeque<>();
      while (i < x.length && isDefined(i)) {
        double column = view.x(x[i]);
        double bottom = lower[i];
        double top = upper[i];
        for (i++; i < x.length && isDefined(i) && Math.abs(view.x(x[i]) - column) < 0.5; i++) {
          bottom = Math.min(bottom, lower[i]);
          top = Math.max(top, upper[i]);
        }
        outline.addFirst(new double[] {column, view.y(bottom)});
        outline.addLast(new double[] {column, view.y(top)});
      }
      if (!outline.isEmpty()) {
        Path2D path = new Path2D.Double();
        path.moveTo(outline.getLast()[0], outline.getLast()[1]);
        outline.forEach(point -> path.lineTo(point[0], point[1]));
        graphics.fill(path);
      }
    }
  }

  private boolean isDefined(int i) {
    return !Double.isNaN(x[i]) && !Double.isNaN(lower[i]) && !Double.isNaN(upper[i]);
  }

  @Override
  public Optional<LegendItem> legend() {
    return Optional.of(swatch(name, colour));
  }

  static LegendItem swatch(String name, Color colour) {
    Rectangle2D box = new Rectangle2D.Double(-8, -5, 16, 10);
    return new LegendItem(name, null, null, null, box, colour, Style.THIN, Color.LIGHT_GRAY);
  }

  @Override
  public Scale widenX(Scale scale) {
    return scale.covering(x);
  }

  @Override
  public Scale widenY(Scale scale) {
    return scale.covering(lower).covering(upper);
  }
}
