package io.github.cohtrack.plot.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import org.jfree.chart.LegendItem;

/** The colour and dash of a line. */
record Pen(Color colour, BasicStroke stroke) {
  /** A white pen that is drawn under a line, so that the line shows on any colour. */
  static final Pen CASING =
      new Pen(Color.WHITE, new BasicStroke(3.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_BEVEL));

  private static final float[][] DASHES = {{7, 4}, {2, 3}, {9, 3, 2, 3}};

  /** The pen for a panel's series with this index. Dashes tell series apart once colours repeat. */
  static Pen series(int index) {
    Color colour = Style.SERIES.get(index % Style.SERIES.size());
    int round = index / Style.SERIES.size();
    return round == 0 ? solid(colour) : dashed(colour, round - 1);
  }

  private static Pen solid(Color colour) {
    return new Pen(colour, new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_BEVEL));
  }

  static Pen dashed(Color colour, int pattern) {
    float[] dash = DASHES[pattern % DASHES.length];
    return new Pen(
        colour, new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dash, 0));
  }

  void draw(Graphics2D graphics, Shape shape) {
    graphics.setPaint(colour);
    graphics.setStroke(stroke);
    graphics.draw(shape);
  }

  LegendItem legend(String name) {
    return new LegendItem(name, null, null, null, new Line2D.Double(-10, 0, 10, 0), stroke, colour);
  }
}
