package io.github.cohtrack.plot.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all panels share. */
final class Style {
  static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 17);
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  static final Font TICK = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Color INK = new Color(0x222222);
  static final Color GRID = new Color(0xe4e4e4);
  static final BasicStroke THIN = new BasicStroke(1);

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  static final List<Color> SERIES =
      List.of(
          new Color(0x0072b2),
          new Color(0xd55e00),
          new Color(0x009e73),
          new Color(0xcc79a7),
          new Color(0xe69f00),
          new Color(0x56b4e9),
          Color.BLACK);

  private static final int LEFT_MARGIN = 78;
  private static final int RIGHT_MARGIN = 16;

  static {
    // By default JFreeChart draws rotated labels as glyphs, which would not be text in SVG. It has
    // only this global switch.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Style() {}

  static <A extends Axis> A apply(A axis) {
    axis.setLabelFont(LABEL);
    axis.setTickLabelFont(TICK);
    axis.setLabelPaint(INK);
    axis.setTickLabelPaint(INK);
    axis.setAxisLineVisible(false);
    return axis;
  }

  /** An axis with these names at the positions 0, 1, 2 and so on. */
  static SymbolAxis namedAxis(String label, List<String> names) {
    SymbolAxis axis = apply(new SymbolAxis(label, names.toArray(String[]::new)));
    axis.setGridBandsVisible(false);
    axis.setRange(-0.5, names.size() - 0.5);
    return axis;
  }

  /** The same margins in every panel of a column, so that their axes line up. */
  static AxisSpace margins(Panel.Place place) {
    AxisSpace space = new AxisSpace();
    space.setLeft(LEFT_MARGIN);
    space.setRight(place.roomForColourBar() ? ColourBar.ROOM : RIGHT_MARGIN);
    return space;
  }

  /** A plot of these layers, the first lowest, with a legend entry for each that has a name. */
  static XYPlot plot(ValueAxis x, ValueAxis y, List<? extends Layer> layers) {
    XYPlot plot = new XYPlot(null, x, y, null);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    LegendItemCollection legend = new LegendItemCollection();
    for (Layer layer : layers) {
      plot.addAnnotation(layer);
      layer.legend().filter(item -> !item.getLabel().isEmpty()).ifPresent(legend::add);
    }
    plot.setFixedLegendItems(legend);
    return plot;
  }

  /** Draws a plot under its title and legend, and returns the area inside its axes. */
  static Rectangle2D draw(Graphics2D graphics, Rectangle2D area, String title, Plot plot) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(INK);
    plot.setOutlineStroke(THIN);
    JFreeChart chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 0, 0, 0));
    if (!title.isEmpty()) {
      chart.setTitle(new TextTitle(title, LABEL));
    }
    if (plot.getLegendItems().getItemCount() > 0) {
      LegendTitle legend = new LegendTitle(plot);
      legend.setItemFont(TICK);
      legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
      legend.setPosition(RectangleEdge.TOP);
      chart.addLegend(legend);
    }
    ChartRenderingInfo drawn = new ChartRenderingInfo(null);
    chart.draw(graphics, area, drawn);
    return drawn.getPlotInfo().getDataArea();
  }
}
