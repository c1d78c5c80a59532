package dev.burnish.benchmarks.report;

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
import org.jfree.chart.JFreeChart;

/** Charts of one size, two to a row, in one SVG file. */
public record Figure(String name, String caption, int width, int height, List<JFreeChart> charts) {
  private static final int COLUMNS = 2;

  public Figure(String name, String caption, List<Panel> panels) {
    this(name, caption, 420, 320, panels.stream().map(Panel::chart).toList());
  }

  public Figure(String name, String caption, Panel... panels) {
    this(name, caption, List.of(panels));
  }

  String fileName() {
    return name + ".svg";
  }

  public void write(Path folder) throws IOException {
    SVGGraphics2D canvas = new SVGGraphics2D(context(), false);
    canvas.setSVGCanvasSize(
        new Dimension(
            width * Math.min(COLUMNS, charts.size()),
            height * ((charts.size() + COLUMNS - 1) / COLUMNS)));
    for (int i = 0; i < charts.size(); i++) {
      int left = width * (i % COLUMNS);
      int top = height * (i / COLUMNS);
      charts.get(i).draw(canvas, new Rectangle2D.Double(left, top, width, height));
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
