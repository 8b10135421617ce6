package io.github.cohtrack.plot.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** One chart of a {@link Figure}. */
public abstract class Panel {
  Panel() {}

  /** The horizontal axis, which neighbours in a column may share. */
  abstract Scale horizontal();

  abstract boolean hasColourBar();

  /** The panel's natural height in pixels. */
  abstract int height();

  abstract void draw(Graphics2D graphics, Place place);

  /**
   * What a figure decides for a panel.
   *
   * @param roomForColourBar whether any panel of the column has one, so that all axes line up
   */
  record Place(Rectangle2D area, Scale horizontal, boolean roomForColourBar) {}
}
