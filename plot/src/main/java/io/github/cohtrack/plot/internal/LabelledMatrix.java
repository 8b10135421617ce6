package io.github.cohtrack.plot.internal;

import io.github.cohtrack.internal.Checks;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;

/** A matrix in colour with named rows and columns, the first row on top. NaN is grey. */
public final class LabelledMatrix extends Panel {
  private static final int MOST_NAMES_IN_LARGE_TYPE = 32;

  private final List<String> rows;
  private final List<String> columns;
  private final double[] byColumn;
  private final String title;
  private final ColourBar bar;

  private LabelledMatrix(
      List<String> rows, List<String> columns, double[] byColumn, String title, ColourBar bar) {
    this.rows = rows;
    this.columns = columns;
    this.byColumn = byColumn;
    this.title = title;
    this.bar = bar;
  }

  /**
   * Sequential colours over the matrix's whole range. Names that would overlap are left out.
   *
   * @param values row by row
   * @param label stands beside the colour bar
   */
  public static LabelledMatrix of(
      List<String> rows, List<String> columns, double[] values, String label) {
    Checks.require(
        values.length > 0 && (long) rows.size() * columns.size() == values.length,
        "A matrix of %d rows and %d columns cannot show %d values. Pass one for each cell.",
        rows.size(),
        columns.size(),
        values.length);
    double[] byColumn = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      byColumn[i % columns.size() * rows.size() + i / columns.size()] = values[i];
    }
    return new LabelledMatrix(
        List.copyOf(rows), List.copyOf(columns), byColumn, "", ColourBar.of(label));
  }

  /** A copy with a title above it. */
  public LabelledMatrix withTitle(String title) {
    return new LabelledMatrix(rows, columns, byColumn, title, bar);
  }

  /** A copy whose colours span these values. Cells beyond them take the end colours. */
  public LabelledMatrix withRange(double low, double high) {
    return new LabelledMatrix(
        rows, columns, byColumn, title, bar.with(bar.scale().fixedTo(low, high)));
  }

  /** A copy with other colours. */
  public LabelledMatrix withColours(Colours colours) {
    return new LabelledMatrix(rows, columns, byColumn, title, bar.with(colours));
  }

  @Override
  Scale horizontal() {
    return Scale.of("");
  }

  @Override
  boolean hasColourBar() {
    return true;
  }

  @Override
  int height() {
    return rows.size() > MOST_NAMES_IN_LARGE_TYPE ? 1000 : 700;
  }

  @Override
  void draw(Graphics2D graphics, Place place) {
    ColourBar fitted = bar.fittedTo(byColumn);
    SymbolAxis across = axis(columns);
    across.setVerticalTickLabels(true);
    SymbolAxis down = axis(rows);
    down.setInverted(true);
    Cells cells = new Cells(edges(columns), edges(rows), byColumn);
    XYPlot plot = Style.plot(across, down, List.of(Raster.coloured(cells, fitted)));
    Rectangle2D area = place.area().getBounds2D();
    area.setRect(area.getX(), area.getY(), area.getWidth() - ColourBar.ROOM, area.getHeight());
    fitted.drawBeside(graphics, Style.draw(graphics, area, title, plot));
  }

  private static double[] edges(List<String> names) {
    return IntStream.rangeClosed(0, names.size()).mapToDouble(i -> i - 0.5).toArray();
  }

  private static SymbolAxis axis(List<String> names) {
    SymbolAxis axis = Style.namedAxis("", names);
    if (names.size() > MOST_NAMES_IN_LARGE_TYPE) {
      axis.setTickLabelFont(Style.TICK.deriveFont(10f));
    }
    return axis;
  }
}
