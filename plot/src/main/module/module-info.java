/** Draws results. It is open for the same reason as the library. */
@SuppressWarnings("requires-automatic")
open module io.github.cohtrack.plot {
  requires transitive io.github.cohtrack;
  requires static org.jspecify;
  requires de.rototor.pdfbox.graphics2d;
  requires io.github.cohtrack.io;
  requires java.desktop;
  requires java.xml;
  requires org.apache.pdfbox;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.jfree.jfreechart;

  // PDFBox has no descriptor, so it cannot ask for these itself.
  requires java.logging;
  requires org.apache.commons.logging;

  exports io.github.cohtrack.plot;
}
