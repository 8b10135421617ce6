package io.github.cohtrack.plot.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.plot.internal.export.PngWriter;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
  private static final int LOWEST = 0x440154;
  private static final int HIGHEST = 0xfde725;
  private static final int FIRST_LINE = 0x0072b2;

  /** Leaves out the colour bar. */
  private static final int DATA_WIDTH = 1000;

  @Test
  void timeRunsRightAndFrequencyUp() {
    BufferedImage image = draw(HeatMap.of(map(10, 10, (t, f) -> t >= 8 && f > 5 ? 1 : 0), "z"));
    Rectangle all = extent(image, LOWEST);
    Rectangle hot = extent(image, HIGHEST);
    assertThat((hot.getMinX() - all.x) / all.width).isCloseTo(0.8, within(0.01));
    assertThat((hot.getMaxY() - all.y) / all.height).isCloseTo(0.5, within(0.01));
  }

  @Test
  void aLogAxisGivesEachOctaveTheSameHeight() {
    TimeFrequencyMap map =
        TimeFrequencyMap.of(new double[] {1}, new double[] {1, 2, 4, 8}, new double[] {0, 1, 0, 0});
    BufferedImage image = draw(HeatMap.of(map, "z").withLogFrequency());
    Rectangle all = extent(image, LOWEST);
    Rectangle hot = extent(image, HIGHEST);
    assertThat(hot.getHeight() / all.height).isCloseTo(0.25, within(0.015));
    assertThat((hot.getMinY() - all.y) / all.height).isCloseTo(0.5, within(0.015));
  }

  @Test
  void stripesFinerThanAPixelBecomeTheirMean() {
    BufferedImage image = draw(HeatMap.of(map(200_001, 5, (t, f) -> t % 2), "z"));
    int middle = Colours.SEQUENTIAL.table(3)[1];
    for (int x = 100; x < 950; x++) {
      assertThat(distance(image.getRGB(x, 200), middle)).isLessThanOrEqualTo(3);
    }
  }

  @Test
  void anglesEitherSideOfPiAverageToPi() {
    TimeFrequencyMap map = map(100_000, 2, (t, f) -> t % 2 == 0 ? 3.1 : -3.1);
    BufferedImage image = draw(HeatMap.of(map, "Phase").withColours(Colours.CYCLIC));
    assertThat(distance(image.getRGB(500, 200), Colours.CYCLIC.table(2)[0])).isLessThan(3);
  }

  @Test
  void divergingColoursPutZeroAtWhiteAndLogColoursTheGeometricMeanHalfWay() {
    HeatMap signed = HeatMap.of(map(3, 1, (t, f) -> t == 0 ? -1 : t == 1 ? 0 : 5), "z");
    assertThat(distance(draw(signed.withColours(Colours.DIVERGING)).getRGB(540, 200), 0xf7f7f7))
        .isLessThan(3);
    HeatMap power = HeatMap.of(map(3, 1, (t, f) -> Math.pow(1e-13, t)), "z").withLogColours();
    assertThat(distance(draw(power).getRGB(540, 200), Colours.SEQUENTIAL.table(3)[1]))
        .isLessThan(3);
  }

  @Test
  void nanIsGreyAndAMaskPales() {
    TimeFrequencyMap map = map(3, 2, (t, f) -> t == 1 ? Double.NaN : 0);
    TimeFrequencyMap mask = map(3, 2, (t, f) -> t == 2 ? 1 : 0);
    BufferedImage image = draw(HeatMap.of(map, "z").withRange(0, 1).withShade("edge", mask));
    assertThat(distance(image.getRGB(200, 200), LOWEST)).isZero();
    assertThat(distance(image.getRGB(540, 200), Colours.MISSING)).isZero();
    assertThat(distance(image.getRGB(900, 200), Colours.mix(LOWEST, 0xffffff, 0.59))).isLessThan(3);
  }

  @Test
  void aTraceLinesUpWithTheMapAboveAndKeepsOneSpikeInAMillion() {
    double[] times = series(1_000_000, i -> i * 5e-5);
    double[] spike = series(times.length, i -> i == 600_000 ? 1 : 0);
    BufferedImage image =
        draw(
            HeatMap.of(map(100, 2, (t, f) -> t == 30 ? 1 : 0), "z"),
            LinePanel.of(HeatMap.TIME, "y").withLine("", times, spike));
    Rectangle stroke = extent(image.getSubimage(0, 480, DATA_WIDTH, 40), FIRST_LINE);
    assertThat(stroke.getCenterX()).isCloseTo(extent(image, HIGHEST).getCenterX(), within(2.0));
  }

  @Test
  void nanBreaksLinesAndBands() {
    double[] x = series(100, i -> i);
    double[] y = series(100, i -> i > 40 && i < 60 ? Double.NaN : 1);
    double[] zero = new double[100];
    BufferedImage image =
        draw(LinePanel.of("x", "y").withLine("", x, y).withBand("", x, zero, y).withYRange(0, 2));
    for (int row = 30; row < 330; row++) {
      int rgb = image.getRGB(560, row);
      assertThat(rgb & 0xff).as("grey or white").isEqualTo((rgb >> 16) & 0xff);
    }
    assertThat(distance(image.getRGB(400, 255), Colours.mix(0xffffff, FIRST_LINE, 0.235)))
        .isLessThan(3);
  }

  @Test
  void aMatrixHasItsFirstRowOnTop() {
    double[] values = {0, 0, 1, 0, 0, 0};
    BufferedImage image =
        draw(LabelledMatrix.of(List.of("a", "b"), List.of("c", "d", "e"), values, "z"));
    Rectangle all = extent(image, LOWEST);
    Rectangle hot = extent(image, HIGHEST);
    assertThat((hot.getMinX() - all.x) / all.width).isCloseTo(2.0 / 3, within(0.01));
    assertThat((hot.getMaxY() - all.y) / all.height).isCloseTo(0.5, within(0.01));
  }

  @Test
  void ticksAreRoundNumbers() {
    assertThat(PlainLogAxis.tickValues(0.4, 30).stream().map(TickFormat::label))
        .containsExactly("0.5", "1", "2", "5", "10", "20");
    assertThat(PlainLogAxis.tickValues(7.5, 12.5)).containsExactly(8.0, 9.0, 10.0, 11.0, 12.0);
    assertThat(TickFormat.label(2.5e-13)).isEqualTo("2.5e-13");
    assertThat(TickFormat.label(0.1 + 0.2)).isEqualTo("0.3");
  }

  @Test
  void emptyFlatAndUndefinedDataStillGiveAPicture(@TempDir Path folder) throws IOException {
    double[] awkward = {0, Double.POSITIVE_INFINITY, -1};
    List<Panel> panels =
        List.of(
            HeatMap.of(map(1, 1, (t, f) -> Double.NaN), "z").withLogColours().withLogFrequency(),
            HeatMap.of(map(2, 2, (t, f) -> 0), "z").withColours(Colours.DIVERGING),
            LinePanel.of("x", "y"),
            LinePanel.of("x", "y").withLogX().withLogY().withLine("a", awkward, awkward));
    Path file = folder.resolve("figure.png");
    Figure.grid("Awkward", 2, panels).write(file);
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(1100);
    assertThat(folder.toFile().list()).containsExactly("figure.png");
  }

  @Test
  void refusesWhatCannotBeDrawn() {
    LinePanel panel = LinePanel.of("x", "y");
    assertThatThrownBy(() -> panel.withLine("a", new double[2], new double[3]))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("3 values for 2 positions");
    assertThatThrownBy(() -> panel.withYRange(1, 1)).hasMessageContaining("smaller first");
    assertThatThrownBy(() -> panel.withYRange(0, 1).withLogY()).hasMessageContaining("above 0");
    assertThatThrownBy(() -> panel.withLogY().withYRange(0, 1)).hasMessageContaining("above 0");
  }

  private static BufferedImage draw(Panel... panels) {
    Figure figure = Figure.stacked("", panels);
    return PngWriter.image(figure.size(), figure::paint);
  }

  private static double[] series(int length, IntToDoubleFunction value) {
    return IntStream.range(0, length).mapToDouble(value).toArray();
  }

  /** Times from 0 s and frequencies from 1 Hz, in steps of 1. */
  private static TimeFrequencyMap map(int times, int frequencies, DoubleBinaryOperator cell) {
    double[] values = new double[times * frequencies];
    Arrays.setAll(
        values, i -> cell.applyAsDouble(Math.floorDiv(i, frequencies), i % frequencies + 1));
    return TimeFrequencyMap.of(series(times, i -> i), series(frequencies, i -> i + 1), values);
  }

  private static Rectangle extent(BufferedImage image, int rgb) {
    Rectangle extent = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < DATA_WIDTH; x++) {
        if (distance(image.getRGB(x, y), rgb) < 3) {
          extent.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    assertThat(extent.isEmpty()).as("colour %06x is missing", rgb).isFalse();
    return extent;
  }

  private static int distance(int first, int second) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs(((first >> shift) & 0xff) - ((second >> shift) & 0xff)));
    }
    return most;
  }
}
