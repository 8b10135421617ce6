package io.github.cohtrack.plot.internal;

import io.github.cohtrack.internal.Checks;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Optional;
import org.jfree.chart.LegendItem;

/** A line through points, broken at NaN, or the points alone. */
final class Trace implements Layer {
  private static final double DOT = 7;

  private final String name;
  private final double[] x;
  private final double[] y;
  private final Pen pen;
  private final boolean joined;

  Trace(String name, double[] x, double[] y, Pen pen, boolean joined) {
    requireOneEach(name, x, y);
    this.name = name;
    this.x = x;
    this.y = y;
    this.pen = pen;
    this.joined = joined;
  }

  static void requireOneEach(String name, double[] x, double[] y) {
    Checks.require(
        x.length == y.length,
        "'%s' has %d values for %d positions. Pass one for each.",
        name,
        y.length,
        x.length);
  }

  @Override
  public void draw(Graphics2D graphics, View view) {
    if (joined) {
      pen.draw(graphics, path(view));
      return;
    }
    graphics.setPaint(pen.colour());
    for (int i = 0; i < x.length; i++) {
      if (isDefined(i)) {
        graphics.fill(dot(view.x(x[i]), view.y(y[i])));
      }
    }
  }

  /**
   * Builds the line. Of the points in one column of pixels it keeps only the first, last, lowest
   * and highest, since no other would show.
   */
  private Path2D path(View view) {
    Path2D path = new Path2D.Double();
    for (int first = 0, end; first < x.length; first = end) {
      end = first + 1;
      if (!isDefined(first)) {
        continue;
      }
      double column = view.x(x[first]);
      int lowest = first;
      int highest = first;
      for (; end < x.length && isDefined(end) && Math.abs(view.x(x[end]) - column) < 0.5; end++) {
        lowest = y[end] < y[lowest] ? end : lowest;
        highest = y[end] > y[highest] ? end : highest;
      }
      if (first == 0 || !isDefined(first - 1)) {
        path.moveTo(column, view.y(y[first]));
      }
      int previous = -1;
      for (int i :
          new int[] {first, Math.min(lowest, highest), Math.max(lowest, highest), end - 1}) {
        if (i != previous) {
          path.lineTo(view.x(x[i]), view.y(y[i]));
        }
        previous = i;
      }
    }
    return path;
  }

  private boolean isDefined(int i) {
    return !Double.isNaN(x[i]) && !Double.isNaN(y[i]);
  }

  private static Ellipse2D dot(double x, double y) {
    return new Ellipse2D.Double(x - DOT / 2, y - DOT / 2, DOT, DOT);
  }

  @Override
  public Optional<LegendItem> legend() {
    return Optional.of(
        joined
            ? pen.legend(name)
            : new LegendItem(name, null, null, null, dot(0, 0), pen.colour()));
  }

  @Override
  public Scale widenX(Scale scale) {
    return joined ? scale.covering(x) : scale.covering(x).padded();
  }

  @Override
  public Scale widenY(Scale scale) {
    return scale.covering(y);
  }
}
