package io.github.cohtrack.plot.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoxPanelTest {
  private static final int FILL = Colours.mix(0x0072b2, 0xffffff, 0.35);

  @TempDir Path folder;

  @Test
  void aBoxSpansTheQuartiles() throws IOException {
    BoxPanel panel =
        BoxPanel.of("x", "y")
            .withBox("a", "", IntStream.rangeClosed(0, 100).asDoubleStream().toArray());
    assertThat(filledArea(panel.withYRange(0, 100)) / filledArea(panel.withYRange(25, 75)))
        .isCloseTo(0.5, within(0.02));
  }

  private double filledArea(BoxPanel panel) throws IOException {
    Path file = folder.resolve("box.png");
    Figure.stacked("", panel).write(file);
    BufferedImage image = ImageIO.read(file.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return (double)
        Arrays.stream(pixels).filter(rgb -> (rgb & 0xffffff) == (FILL & 0xffffff)).count();
  }
}
