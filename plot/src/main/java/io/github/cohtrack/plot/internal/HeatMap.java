package io.github.cohtrack.plot.internal;

import io.github.cohtrack.TimeFrequencyMap;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jfree.chart.plot.XYPlot;

/**
 * A map in colour over time and frequency, with a colour bar. NaN is grey. Where several cells fall
 * in one pixel, it shows their mean.
 */
public final class HeatMap extends Panel {
  /** The label of the time axis. A {@link LinePanel} that has it too lines up with the map. */
  public static final String TIME = "Time (s)";

  /** The label of the frequency axis. */
  public static final String FREQUENCY = "Frequency (Hz)";

  private final TimeFrequencyMap map;
  private final String title;
  private final ColourBar bar;
  private final Scale frequency;

  /** Made when drawn, once it is known whether the frequency axis is logarithmic. */
  private final List<Function<Scale, Layer>> overlays;

  private final int lines;

  private HeatMap(
      TimeFrequencyMap map,
      String title,
      ColourBar bar,
      Scale frequency,
      List<Function<Scale, Layer>> overlays,
      int lines) {
    this.map = map;
    this.title = title;
    this.bar = bar;
    this.frequency = frequency;
    this.overlays = overlays;
    this.lines = lines;
  }

  /** Sequential colours over the map's whole range; {@code label} stands beside the colour bar. */
  public static HeatMap of(TimeFrequencyMap map, String label) {
    return new HeatMap(map, "", ColourBar.of(label), Scale.of(FREQUENCY), List.of(), 0);
  }

  /** A copy with a title above it. */
  public HeatMap withTitle(String title) {
    return new HeatMap(map, title, bar, frequency, overlays, lines);
  }

  /** A copy whose colours span these values. Cells beyond them take the end colours. */
  public HeatMap withRange(double low, double high) {
    return with(bar.with(bar.scale().fixedTo(low, high)), frequency);
  }

  /** A copy with other colours. */
  public HeatMap withColours(Colours colours) {
    return with(bar.with(colours), frequency);
  }

  /** A copy whose colours follow the logarithm of the values, as suits power. */
  public HeatMap withLogColours() {
    return with(bar.with(bar.scale().logarithmic()), frequency);
  }

  /** A copy with a logarithmic frequency axis, which leaves out 0 Hz. */
  public HeatMap withLogFrequency() {
    return with(bar, frequency.logarithmic());
  }

  /** A copy that shows only these frequencies, in Hz. */
  public HeatMap withFrequencyRange(double low, double high) {
    return with(bar, frequency.fixedTo(low, high));
  }

  /**
   * A copy with a line over it, broken at NaN, in the colour that a {@link LinePanel} would give
   * it. An empty name keeps it out of the legend.
   */
  public HeatMap withLine(String name, double[] times, double[] frequencies) {
    Trace casing = new Trace("", times, frequencies, Pen.CASING, true);
    Trace line = new Trace(name, times, frequencies, Pen.series(lines), true);
    return plus(scale -> casing, lines).plus(scale -> line, lines + 1);
  }

  /**
   * A copy that is paled wherever {@code mask} is above 0, such as outside a cone of influence or
   * where nothing is significant. The mask may have a grid of its own.
   */
  public HeatMap withShade(String name, TimeFrequencyMap mask) {
    return plus(scale -> Raster.veil(name, cells(mask, scale)), lines);
  }

  private HeatMap with(ColourBar otherBar, Scale otherFrequency) {
    return new HeatMap(map, title, otherBar, otherFrequency, overlays, lines);
  }

  private HeatMap plus(Function<Scale, Layer> overlay, int lineCount) {
    List<Function<Scale, Layer>> more = new ArrayList<>(overlays);
    more.add(overlay);
    return new HeatMap(map, title, bar, frequency, more, lineCount);
  }

  private static Cells cells(TimeFrequencyMap map, Scale frequency) {
    return new Cells(
        Cells.edges(map.times(), false),
        Cells.edges(map.frequencies(), frequency.log()),
        map.values());
  }

  @Override
  Scale horizontal() {
    return Scale.of(TIME).covering(Cells.edges(map.times(), false));
  }

  @Override
  boolean hasColourBar() {
    return true;
  }

  @Override
  int height() {
    return 400;
  }

  @Override
  void draw(Graphics2D graphics, Place place) {
    ColourBar fitted = bar.fittedTo(map.values());
    List<Layer> layers = new ArrayList<>();
    layers.add(Raster.coloured(cells(map, frequency), fitted));
    overlays.forEach(overlay -> layers.add(overlay.apply(frequency)));
    double[] edges = Cells.edges(map.frequencies(), frequency.log());
    edges[0] = Math.max(edges[0], 0);
    XYPlot plot =
        Style.plot(place.horizontal().toAxis(), frequency.covering(edges).toAxis(), layers);
    plot.setFixedRangeAxisSpace(Style.margins(place));
    fitted.drawBeside(graphics, Style.draw(graphics, place.area(), title, plot));
  }
}
