package io.github.cohtrack.plot.internal;

import io.github.cohtrack.internal.Checks;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.statistics.BoxAndWhiskerCalculator;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;
import org.jspecify.annotations.NullMarked;

/**
 * Box plots: the median, the quartiles, and whiskers to the least and the greatest value. Only the
 * reports draw them, so the class lives here, in the package whose styles it shares.
 */
@NullMarked
public final class BoxPanel extends Panel {
  private record Box(String group, String series, BoxAndWhiskerItem summary) {}

  private final String title;
  private final String xLabel;
  private final Scale y;
  private final List<Box> boxes;

  private BoxPanel(String title, String xLabel, Scale y, List<Box> boxes) {
    this.title = title;
    this.xLabel = xLabel;
    this.y = y;
    this.boxes = boxes;
  }

  /** An empty panel with these axis labels. */
  public static BoxPanel of(String xLabel, String yLabel) {
    return new BoxPanel("", xLabel, Scale.of(yLabel), List.of());
  }

  /** A copy with a title above it. */
  public BoxPanel withTitle(String title) {
    return new BoxPanel(title, xLabel, y, boxes);
  }

  /**
   * A copy with a box for the finite values.
   *
   * @param group its label on the horizontal axis
   * @param series its colour and its name in the legend; empty if each group has one box
   */
  public BoxPanel withBox(String group, String series, double[] values) {
    List<Double> sorted = Arrays.stream(values).filter(Double::isFinite).sorted().boxed().toList();
    Checks.require(!sorted.isEmpty(), "The box '%s' has no finite value. Pass some.", group);
    BoxAndWhiskerItem usual = BoxAndWhiskerCalculator.calculateBoxAndWhiskerStatistics(sorted);
    Double least = sorted.get(0);
    Double most = sorted.get(sorted.size() - 1);
    BoxAndWhiskerItem summary =
        new BoxAndWhiskerItem(
            usual.getMean(),
            usual.getMedian(),
            usual.getQ1(),
            usual.getQ3(),
            least,
            most,
            least,
            most,
            List.of());
    List<Box> more = new ArrayList<>(boxes);
    more.add(new Box(group, series, summary));
    return new BoxPanel(title, xLabel, y, more);
  }

  /** A copy whose vertical axis spans these values. */
  public BoxPanel withYRange(double low, double high) {
    return new BoxPanel(title, xLabel, y.fixedTo(low, high), boxes);
  }

  @Override
  Scale horizontal() {
    return Scale.of("");
  }

  @Override
  boolean hasColourBar() {
    return false;
  }

  @Override
  int height() {
    return 360;
  }

  @Override
  void draw(Graphics2D graphics, Place place) {
    DefaultBoxAndWhiskerCategoryDataset data = new DefaultBoxAndWhiskerCategoryDataset();
    Scale vertical = y;
    for (Box box : boxes) {
      data.add(box.summary, box.series, box.group);
      vertical =
          vertical.covering(
              box.summary.getMinRegularValue().doubleValue(),
              box.summary.getMaxRegularValue().doubleValue());
    }
    BoxAndWhiskerRenderer renderer = new BoxAndWhiskerRenderer();
    renderer.setMeanVisible(false);
    renderer.setMaximumBarWidth(0.1);
    renderer.setWhiskerWidth(0.5);
    renderer.setUseOutlinePaintForWhiskers(true);
    for (int series = 0; series < data.getRowCount(); series++) {
      Color colour = Pen.series(series).colour();
      renderer.setSeriesPaint(series, new Color(Colours.mix(colour.getRGB(), 0xffffff, 0.35)));
      renderer.setSeriesOutlinePaint(series, Style.INK);
      renderer.setSeriesVisibleInLegend(series, !data.getRowKey(series).equals(""));
    }
    CategoryAxis groups = Style.apply(new CategoryAxis(xLabel));
    groups.setMaximumCategoryLabelLines(3);
    CategoryPlot plot = new CategoryPlot(data, groups, vertical.padded().toAxis(), renderer);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setRangeGridlineStroke(Style.THIN);
    plot.setFixedRangeAxisSpace(Style.margins(place));
    Style.draw(graphics, place.area(), title, plot);
  }
}
