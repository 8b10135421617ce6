package io.github.cohtrack.plot.internal.export;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a figure as pixels. */
public final class PngWriter {
  private PngWriter() {}

  public static void write(Dimension size, Consumer<Graphics2D> painter, OutputStream out)
      throws IOException {
    encode(image(size, painter), out);
  }

  public static BufferedImage image(Dimension size, Consumer<Graphics2D> painter) {
    BufferedImage image = new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      painter.accept(graphics);
    } finally {
      graphics.dispose();
    }
    return image;
  }

  /** Encodes an image as the bytes of a PNG file. */
  static void encode(RenderedImage image, OutputStream out) throws IOException {
    // ImageIO's default stream would buffer in a temporary file.
    try (ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", png);
    }
  }
}
