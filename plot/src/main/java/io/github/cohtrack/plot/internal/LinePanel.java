package io.github.cohtrack.plot.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;

/**
 * Lines, points, limits and reference lines on two axes. Each has a name for the legend; an empty
 * name keeps it out. NaN breaks a line. The axes cover the data unless a range is given.
 */
public final class LinePanel extends Panel {
  private static final int BAND_OPACITY = 60;

  private final String title;
  private final Scale x;

  /**
   * The labels of the positions 0, 1, 2 and so on. It is empty if the horizontal axis shows
   * numbers.
   */
  private final List<String> stepNames;

  private final Scale y;
  private final List<Layer> layers;
  private final int series;
  private final int references;

  private LinePanel(
      String title,
      Scale x,
      List<String> stepNames,
      Scale y,
      List<Layer> layers,
      int series,
      int references) {
    this.title = title;
    this.x = x;
    this.stepNames = stepNames;
    this.y = y;
    this.layers = layers;
    this.series = series;
    this.references = references;
  }

  /** An empty panel with these axis labels. */
  public static LinePanel of(String xLabel, String yLabel) {
    return new LinePanel("", Scale.of(xLabel), List.of(), Scale.of(yLabel), List.of(), 0, 0);
  }

  /** An empty panel whose horizontal positions 0, 1, 2 and so on are labelled with these names. */
  public static LinePanel ofNamedSteps(String xLabel, List<String> names, String yLabel) {
    Scale x = Scale.of(xLabel).fixedTo(-0.5, names.size() - 0.5);
    return new LinePanel("", x, List.copyOf(names), Scale.of(yLabel), List.of(), 0, 0);
  }

  /** A copy with a title above it. */
  public LinePanel withTitle(String title) {
    return new LinePanel(title, x, stepNames, y, layers, series, references);
  }

  /** A copy with a line in the next colour. */
  public LinePanel withLine(String name, double[] xs, double[] ys) {
    return plus(new Trace(name, xs, ys, Pen.series(series), true), 1, 0);
  }

  /** A copy with dots in the next colour. */
  public LinePanel withPoints(String name, double[] xs, double[] ys) {
    return plus(new Trace(name, xs, ys, Pen.series(series), false), 1, 0);
  }

  /** A copy with the region between two limits shaded, in the colour of the latest line. */
  public LinePanel withBand(String name, double[] xs, double[] lower, double[] upper) {
    Color line = Pen.series(Math.max(0, series - 1)).colour();
    Color pale = new Color(line.getRed(), line.getGreen(), line.getBlue(), BAND_OPACITY);
    return plus(new Shade(name, xs, lower, upper, pale), 0, 0);
  }

  /** A copy with a dashed horizontal line, such as a threshold. */
  public LinePanel withReference(String name, double value) {
    return plus(new Rule(name, value, false, referencePen()), 0, 1);
  }

  /** A copy with a dashed curve, such as a threshold that varies or the truth. */
  public LinePanel withReference(String name, double[] xs, double[] ys) {
    return plus(new Trace(name, xs, ys, referencePen(), true), 0, 1);
  }

  /** A copy with a dashed vertical line, such as an event. */
  public LinePanel withMarker(String name, double position) {
    return plus(new Rule(name, position, true, Pen.dashed(Color.GRAY, 1)), 0, 0);
  }

  /** A copy whose horizontal axis spans these values. */
  public LinePanel withXRange(double low, double high) {
    return with(x.fixedTo(low, high), y);
  }

  /** A copy whose vertical axis spans these values. */
  public LinePanel withYRange(double low, double high) {
    return with(x, y.fixedTo(low, high));
  }

  /** A copy with a logarithmic horizontal axis. */
  public LinePanel withLogX() {
    return with(x.logarithmic(), y);
  }

  /** A copy with a logarithmic vertical axis. */
  public LinePanel withLogY() {
    return with(x, y.logarithmic());
  }

  private Pen referencePen() {
    return Pen.dashed(Style.INK, references);
  }

  private LinePanel with(Scale otherX, Scale otherY) {
    return new LinePanel(title, otherX, stepNames, otherY, layers, series, references);
  }

  private LinePanel plus(Layer layer, int moreSeries, int moreReferences) {
    List<Layer> more = new ArrayList<>(layers);
    more.add(layer);
    return new LinePanel(
        title, x, stepNames, y, more, series + moreSeries, references + moreReferences);
  }

  @Override
  Scale horizontal() {
    Scale covering = x;
    for (Layer layer : layers) {
      Scale own = layer.widenX(x);
      covering = covering.covering(own.low(), own.high());
    }
    return covering;
  }

  @Override
  boolean hasColourBar() {
    return false;
  }

  @Override
  int height() {
    return 290;
  }

  @Override
  void draw(Graphics2D graphics, Place place) {
    Scale vertical = y;
    List<Layer> drawn = new ArrayList<>(List.of(new GridLines()));
    for (Layer layer : layers) {
      vertical = layer.widenY(vertical);
      drawn.add(layer);
    }
    ValueAxis across =
        stepNames.isEmpty() ? place.horizontal().toAxis() : Style.namedAxis(x.label(), stepNames);
    XYPlot plot = Style.plot(across, vertical.padded().toAxis(), drawn);
    plot.setFixedRangeAxisSpace(Style.margins(place));
    Style.draw(graphics, place.area(), title, plot);
  }
}
