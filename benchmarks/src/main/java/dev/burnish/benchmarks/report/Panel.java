package dev.burnish.benchmarks.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** One pair of axes and its curves, which take their colours in turn. */
public final class Panel {
  private static final List<Color> COLOURS =
      List.of(
          new Color(0x0072b2),
          new Color(0xd55e00),
          new Color(0x222222),
          new Color(0x009e73),
          new Color(0xcc79a7),
          new Color(0xe69f00));
  private static final Color GRID = new Color(0xdddddd);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final float WIDTH = 1.5f;

  private final String title;
  private final NumberAxis across;
  private final NumberAxis up;
  private final DefaultXYDataset curves = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
  private int coloursUsed;

  public Panel(String title, String acrossLabel, String upLabel) {
    this.title = title;
    across = axis(acrossLabel);
    up = axis(upLabel);
    renderer.setDrawSeriesLineAsPath(true);
  }

  /** Returns a panel with suction upward, as aerodynamicists draw it. */
  public static Panel pressure(String title, String acrossLabel) {
    Panel panel = new Panel(title, acrossLabel, "cp");
    panel.up.setInverted(true);
    return panel;
  }

  public Panel line(String name, Curve curve) {
    renderer.setSeriesStroke(
        add(name, curve), new BasicStroke(WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    return this;
  }

  public Panel dashed(String name, Curve curve) {
    float[] dashes = {5, 4};
    renderer.setSeriesStroke(
        add(name, curve),
        new BasicStroke(WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    return this;
  }

  public Panel points(String name, Curve curve) {
    int series = add(name, curve);
    renderer.setSeriesLinesVisible(series, false);
    renderer.setSeriesShapesVisible(series, true);
    renderer.setSeriesShape(series, new Rectangle2D.Double(-2, -2, 4, 4));
    renderer.setDrawOutlines(false);
    return this;
  }

  /** Marks points of the last curve, in its colour and with no entry in the legend. */
  public Panel marks(Curve curve) {
    coloursUsed--;
    int series = curves.getSeriesCount();
    points("marks " + series, curve);
    renderer.setSeriesShape(series, new Rectangle2D.Double(-3, -3, 6, 6));
    renderer.setSeriesVisibleInLegend(series, false);
    return this;
  }

  public JFreeChart chart() {
    XYPlot plot = new XYPlot(curves, across, up, renderer);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(0.5f));
    plot.setRangeGridlineStroke(new BasicStroke(0.5f));
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  private int add(String name, Curve curve) {
    int series = curves.getSeriesCount();
    curves.addSeries(name, new double[][] {curve.x(), curve.y()});
    renderer.setSeriesPaint(series, COLOURS.get(coloursUsed++ % COLOURS.size()));
    return series;
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setLabelFont(TEXT);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.######", new DecimalFormatSymbols(Locale.ROOT)));
    return axis;
  }
}
