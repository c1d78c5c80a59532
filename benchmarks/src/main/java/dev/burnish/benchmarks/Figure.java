package dev.burnish.benchmarks;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;

/** Panels, two to a row, in one SVG file. */
record Figure(String name, String caption, List<Panel> panels) {
  private static final int COLUMNS = 2;
  private static final int WIDTH = 420;
  private static final int HEIGHT = 320;

  Figure(String name, String caption, Panel... panels) {
    this(name, caption, List.of(panels));
  }

  String fileName() {
    return name + ".svg";
  }

  void write(Path folder) throws IOException {
    SVGGraphics2D canvas = new SVGGraphics2D(context(), false);
    canvas.setSVGCanvasSize(
        new Dimension(
            WIDTH * Math.min(COLUMNS, panels.size()),
            HEIGHT * ((panels.size() + COLUMNS - 1) / COLUMNS)));
    for (int i = 0; i < panels.size(); i++) {
      int left = WIDTH * (i % COLUMNS);
      int top = HEIGHT * (i / COLUMNS);
      panels.get(i).chart().draw(canvas, new Rectangle2D.Double(left, top, WIDTH, HEIGHT));
    }
    StringWriter svg = new StringWriter();
    canvas.stream(svg, false);
    Files.createDirectories(folder);
    // Indentation would be a third of the file.
    Files.writeString(folder.resolve(fileName()), svg.toString().replaceAll("\n +", "\n"));
  }

  private static SVGGeneratorContext context() {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setPrecision(1);
      return context;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's own XML parser is unusable", e);
    }
  }
}
