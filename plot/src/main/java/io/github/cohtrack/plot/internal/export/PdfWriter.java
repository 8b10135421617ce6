package io.github.cohtrack.plot.internal.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import io.github.cohtrack.io.internal.LibraryLogging;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * Writes a figure as a PDF of one page, through PDFBox, with one point for each pixel. Text is
 * drawn as outlines, so it looks the same in every viewer, in any script, and no font is embedded.
 */
public final class PdfWriter {
  private PdfWriter() {}

  public static void write(Dimension size, Consumer<Graphics2D> painter, OutputStream out)
      throws IOException {
    LibraryLogging.allowMissingLogger();
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size.width, size.height);
      painter.accept(graphics);
      graphics.dispose();
      PDPage page = new PDPage(new PDRectangle(size.width, size.height));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      // The identifier would otherwise come from the clock, and equal figures would be unequal
      // files.
      document.setDocumentId(0L);
      document.save(out);
    }
  }
}
