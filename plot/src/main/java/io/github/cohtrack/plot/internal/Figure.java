package io.github.cohtrack.plot.internal;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.write.AtomicFile;
import io.github.cohtrack.plot.internal.export.PdfWriter;
import io.github.cohtrack.plot.internal.export.PngWriter;
import io.github.cohtrack.plot.internal.export.SvgWriter;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Panels under a title. Panels in one column whose horizontal axes have the same label share that
 * axis, so a trace lines up with the map above it.
 *
 * <pre>{@code
 * Figure.stacked(
 *         "C3 and C4",
 *         HeatMap.of(map, "Coherence").withRange(0, 1),
 *         LinePanel.of(HeatMap.TIME, "Coherence").withLine("8-13 Hz", map.times(), map.bandMean(8, 13)))
 *     .write(Path.of("coherence.png"));
 * }</pre>
 */
public final class Figure {
  private static final int TITLE_HEIGHT = 36;
  private static final int WIDTH = 1100;
  private static final int COLUMN_WIDTH = 520;
  private static final int LEAST_HEIGHT = 400;

  private final String title;
  private final int columns;
  private final List<Panel> panels;

  private Figure(String title, int columns, List<Panel> panels) {
    this.title = title;
    this.columns = columns;
    this.panels = panels;
  }

  /** A figure with its panels from top to bottom. */
  public static Figure stacked(String title, Panel... panels) {
    return grid(title, 1, List.of(panels));
  }

  /** A figure with its panels from left to right. */
  public static Figure sideBySide(String title, Panel... panels) {
    return grid(title, panels.length, List.of(panels));
  }

  /** A figure with its panels row by row, and this many in a row. */
  public static Figure grid(String title, int columns, List<? extends Panel> panels) {
    Checks.require(!panels.isEmpty(), "The figure '%s' has no panels. Pass at least one.", title);
    return new Figure(
        title, Checks.atLeast("The number of columns", columns, 1), List.copyOf(panels));
  }

  /** Refuses a file whose ending names no format of figures. */
  public static void checkEnding(Path file) {
    Checks.require(
        List.of("png", "svg", "pdf").contains(Labels.ending(file)),
        "The format of the plot %s is unclear. End its name in .png, .svg or .pdf.",
        file);
  }

  /**
   * Writes the figure, whole or not at all, as PNG, SVG or PDF by the file's ending.
   *
   * @throws InvalidInputException if the ending is another, the file cannot be written, or this
   *     Java cannot draw text
   */
  public void write(Path file) {
    checkEnding(file);
    requireFonts();
    AtomicFile.write(
        file,
        out -> {
          switch (Labels.ending(file)) {
            case "svg" -> SvgWriter.write(size(), this::paint, out);
            case "pdf" -> PdfWriter.write(size(), this::paint, out);
            default -> PngWriter.write(size(), this::paint, out);
          }
        });
  }

  /**
   * Fails with a remedy if Java 2D cannot draw text, as is common on minimal servers and in
   * containers.
   */
  private static void requireFonts() {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 1)
          .getStringBounds("0", new FontRenderContext(null, true, false));
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new InvalidInputException(
          "This Java cannot draw text, so there is no plot. Install fontconfig, FreeType and a font"
              + " (on Debian: libfreetype6, fontconfig and fonts-dejavu-core).",
          e);
    }
  }

  Dimension size() {
    int[] tops = rowTops();
    return new Dimension(columnWidth() * columns, tops[tops.length - 1]);
  }

  private int columnWidth() {
    return Math.max(WIDTH / columns, COLUMN_WIDTH);
  }

  /** The top of each row of panels in pixels, and then the bottom of the last. */
  private int[] rowTops() {
    int[] heights = new int[(panels.size() + columns - 1) / columns];
    for (int i = 0; i < panels.size(); i++) {
      int least = heights.length == 1 ? LEAST_HEIGHT : 0;
      heights[i / columns] =
          Math.max(heights[i / columns], Math.max(least, panels.get(i).height()));
    }
    int[] tops = new int[heights.length + 1];
    tops[0] = title.isEmpty() ? 0 : TITLE_HEIGHT;
    for (int row = 0; row < heights.length; row++) {
      tops[row + 1] = tops[row] + heights[row];
    }
    return tops;
  }

  void paint(Graphics2D graphics) {
    Dimension size = size();
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, size.width, size.height);
    // This asks the viewers of SVG and PDF files not to smooth the maps.
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    if (!title.isEmpty()) {
      drawTitle(graphics, size.width);
    }
    int[] tops = rowTops();
    int width = columnWidth();
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      Rectangle2D area =
          new Rectangle2D.Double(i % columns * width, tops[row], width, tops[row + 1] - tops[row]);
      panels.get(i).draw(graphics, place(i, area));
    }
  }

  /** Shrinks the type until the title fits. */
  private void drawTitle(Graphics2D graphics, int width) {
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setPaint(Style.INK);
    graphics.setFont(Style.HEADING);
    while (graphics.getFontMetrics().stringWidth(title) > width - 20
        && graphics.getFont().getSize() > 1) {
      graphics.setFont(graphics.getFont().deriveFont(graphics.getFont().getSize() - 1f));
    }
    int left = (width - graphics.getFontMetrics().stringWidth(title)) / 2;
    graphics.drawString(title, left, TITLE_HEIGHT - 10);
  }

  private Panel.Place place(int index, Rectangle2D area) {
    List<Panel> column = new ArrayList<>();
    for (int i = index % columns; i < panels.size(); i += columns) {
      column.add(panels.get(i));
    }
    Scale shared = panels.get(index).horizontal();
    for (Panel neighbour : column) {
      Scale other = neighbour.horizontal();
      if (other.label().equals(shared.label()) && other.log() == shared.log()) {
        shared = shared.covering(other.low(), other.high());
      }
    }
    return new Panel.Place(area, shared, column.stream().anyMatch(Panel::hasColourBar));
  }
}
