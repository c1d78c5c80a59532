package dev.burnish.benchmarks.smoothing;

import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.Numbers;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;

/** Paired bars of each run's Krylov vectors, without smoothing and with it. */
final class GainPlot {
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private GainPlot() {}

  static Figure of(List<Pair> pairs, String meanRatio) {
    DefaultCategoryDataset bars = new DefaultCategoryDataset();
    for (Pair pair : pairs) {
      bars.addValue(length(pair.baseline()), "Without smoothing", pair.name());
      bars.addValue(length(pair.smoothed()), "With smoothing", pair.name());
    }
    BarRenderer renderer = new BarRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0);
    renderer.setSeriesPaint(0, new Color(0xb4b4b4));
    renderer.setSeriesPaint(1, new Color(0x0072b2));
    renderer.setDefaultItemLabelsVisible(true);
    renderer.setDefaultPositiveItemLabelPosition(
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
    renderer.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator() {
          @Override
          public String generateLabel(CategoryDataset dataset, int series, int run) {
            return label(pairs.get(run), series == 1);
          }
        });
    CategoryAxis runs = new CategoryAxis();
    runs.setTickLabelFont(TEXT);
    runs.setMaximumCategoryLabelWidthRatio(1);
    runs.setLowerMargin(0.01);
    runs.setUpperMargin(0.01);
    NumberAxis vectors = new NumberAxis();
    vectors.setVisible(false);
    vectors.setUpperMargin(0.15);
    CategoryPlot plot = new CategoryPlot(bars, runs, vectors, renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlineVisible(false);
    JFreeChart chart =
        new JFreeChart(
            "Krylov vectors to converge 8 orders", TEXT.deriveFont(Font.BOLD, 15), plot, true);
    chart.getLegend().setPosition(RectangleEdge.TOP);
    chart.addSubtitle(
        0, new TextTitle("Smoothing gains " + meanRatio + " in the geometric mean", TEXT));
    chart.setBackgroundPaint(Color.WHITE);
    chart.getTitle().setPadding(10, 0, 2, 0);
    return new Figure(
        "smoothing-gain", "What smoothing gains", 720, 90 + 31 * pairs.size(), List.of(chart));
  }

  /** A solve that gave up has no bar, as its work says nothing. */
  private static int length(Optional<TimedSolve> solve) {
    return solve.filter(TimedSolve::converged).map(TimedSolve::vectors).orElse(0);
  }

  private static String label(Pair pair, boolean smoothed) {
    String ratio =
        smoothed && pair.bothConverge()
            ? " (" + Numbers.fixed(pair.ratio(TimedSolve::vectors), 1) + "×)"
            : "";
    return (smoothed ? pair.smoothed() : pair.baseline())
        .map(
            solve ->
                solve.converged() ? Numbers.count(solve.vectors()) + ratio : "does not converge")
        .orElse(KeptRun.NOT_RUN);
  }
}
