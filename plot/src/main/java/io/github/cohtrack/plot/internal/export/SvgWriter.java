package io.github.cohtrack.plot.internal.export;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Writes a figure as SVG, through Batik. Text stays text, and maps are embedded as PNG images. */
public final class SvgWriter {
  /** The characters that XML forbids even when they are escaped, and other control characters. */
  private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]");

  private SvgWriter() {}

  public static void write(Dimension size, Consumer<Graphics2D> painter, OutputStream out)
      throws IOException {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setImageHandler(new EmbeddedImages());
      SVGGraphics2D graphics = new SVGGraphics2D(context, /* textAsShapes= */ false);
      graphics.setSVGCanvasSize(size);
      painter.accept(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
      NodeList texts = root.getElementsByTagName("text");
      for (int i = 0; i < texts.getLength(); i++) {
        Node text = texts.item(i).getFirstChild();
        text.setNodeValue(NOT_XML.matcher(text.getNodeValue()).replaceAll(" "));
      }
      // Batik's own serialiser would add a DOCTYPE that makes some readers fetch a file from the
      // web.
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(out));
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IOException(e);
    }
  }

  /** Batik's own handler for this needs its codec library, which brings several more jars. */
  private static final class EmbeddedImages extends DefaultImageHandler {
    @Override
    protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      try {
        PngWriter.encode((BufferedImage) image, png);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      element.setAttributeNS(
          XLINK_NAMESPACE_URI,
          "xlink:href",
          "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
      // Viewers differ in which of the two they obey. Smoothing would blur the borders of cells.
      element.setAttribute("image-rendering", "optimizeSpeed");
      element.setAttribute("style", "image-rendering:pixelated");
    }
  }
}
