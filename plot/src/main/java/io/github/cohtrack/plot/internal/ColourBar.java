package io.github.cohtrack.plot.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.ui.RectangleEdge;

/** The colours of a panel's values, and the key beside it. */
record ColourBar(Scale scale, Colours colours) {
  /** The width in pixels that the bar and its labels need. */
  static final int ROOM = 100;

  private static final int GAP = 12;
  private static final int WIDTH = 16;

  static ColourBar of(String label) {
    return new ColourBar(Scale.of(label), Colours.SEQUENTIAL);
  }

  ColourBar with(Scale other) {
    return new ColourBar(other, colours);
  }

  ColourBar with(Colours other) {
    return new ColourBar(scale, other);
  }

  /** A copy whose range suits these values, unless the caller fixed it. */
  ColourBar fittedTo(double[] values) {
    Scale seen = scale.covering(values);
    Scale fitted =
        switch (colours) {
          case SEQUENTIAL -> seen;
          case DIVERGING -> seen.covering(-seen.low(), -seen.high());
          case CYCLIC -> scale.covering(-Math.PI, Math.PI);
        };
    return with(fitted.drawable());
  }

  void drawBeside(Graphics2D graphics, Rectangle2D data) {
    int left = (int) data.getMaxX() + GAP;
    int top = (int) data.getMinY();
    int[] table = colours.table(Math.max(2, (int) data.getHeight()));
    // As an image, because in SVG and PDF a stack of thin rectangles shows seams.
    BufferedImage image = new BufferedImage(1, table.length, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < table.length; i++) {
      image.setRGB(0, table.length - 1 - i, table[i]);
    }
    graphics.drawImage(image, left, top, WIDTH, table.length, null);
    Rectangle2D bar = new Rectangle2D.Double(left, top, WIDTH, table.length);
    new Pen(Style.INK, Style.THIN).draw(graphics, bar);
    scale.toAxis().draw(graphics, bar.getMaxX(), bar, bar, RectangleEdge.RIGHT, null);
  }
}
