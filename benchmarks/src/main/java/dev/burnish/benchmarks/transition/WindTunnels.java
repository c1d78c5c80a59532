package dev.burnish.benchmarks.transition;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.BoundaryLayer;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sets two airfoils beside their measurements and XFOIL. */
final class WindTunnels {
  private static final double COUNTS = 1e4;
  private static final double DRAG_COUNTS = 8;
  private static final double DRAG_SHARE = 0.15;
  private static final double TRANSITION_CHORDS = 0.06;
  private static final double BUBBLE_CHORDS = 0.07;

  private record Point(
      double alpha,
      double lift,
      double drag,
      BoundaryLayer upper,
      BoundaryLayer lower,
      Xfoil peer) {}

  private final Report report = new Report();
  private final Solver solver;

  WindTunnels(Solver solver) {
    this.solver = solver;
  }

  /**
   * Drag is compared at the same angle, and transition, which was published so, at the same lift.
   */
  Report laminarSection() throws IOException {
    Curve drags = measured("nlf0416/experiment_polar_digitised.csv", "[-0-9]", 0, 2);
    Curve upper = transition("upper");
    Curve lower = transition("lower");
    MarkdownTable table = new MarkdownTable("alpha", "Drag", "Upper transition", "Lower");
    for (Point point : solve("nlf0416/nlf416.dat", 4e6, 0.15, -2, 0, 2, 4, 6)) {
      double drag = COUNTS * drags.at(point.alpha);
      table.add(
          Numbers.plain(point.alpha),
          cell(0, DRAG_COUNTS, COUNTS * point.drag, COUNTS * point.peer.drag(), drag),
          cell(
              2,
              TRANSITION_CHORDS,
              point.upper.transition(),
              point.peer.upper(),
              upper.at(point.lift)),
          cell(
              2,
              TRANSITION_CHORDS,
              point.lower.transition(),
              point.peer.lower(),
              lower.at(point.lift)));
    }
    report.add(table);
    return report;
  }

  Report bubble() throws IOException {
    String file = "e387/ltpt_re200k.csv";
    // Only rows with a bubble end in a digit.
    String rows = "[-0-9].*[0-9]$";
    MarkdownTable table = new MarkdownTable("alpha", "Drag", "Separation", "Reattachment");
    for (Point point : solve("e387/e387.dat", 2e5, 0.1, 0, 2, 4, 6)) {
      double drag = COUNTS * measured(file, rows, 0, 2).at(point.alpha);
      double separation = measured(file, rows, 0, 4).at(point.alpha);
      double reattachment = measured(file, rows, 0, 5).at(point.alpha);
      table.add(
          Numbers.plain(point.alpha),
          cell(0, DRAG_SHARE * drag, COUNTS * point.drag, COUNTS * point.peer.drag(), drag),
          cell(2, BUBBLE_CHORDS, point.upper.separation().orElse(Double.NaN), separation),
          cell(2, BUBBLE_CHORDS, point.upper.reattachment().orElse(Double.NaN), reattachment));
    }
    report.add(table);
    return report;
  }

  /** Holds the first figure to the last, unless that was not measured. */
  private String cell(int decimals, double tolerance, double... figures) {
    double measured = figures[figures.length - 1];
    return report.checked(
        DoubleStream.of(figures)
            .mapToObj(figure -> Double.isNaN(figure) ? "–" : Numbers.fixed(figure, decimals))
            .collect(Collectors.joining("/")),
        Double.isNaN(measured) || Math.abs(figures[0] - measured) <= tolerance);
  }

  private List<Point> solve(String file, double reynolds, double percent, double... angles)
      throws IOException {
    Section section = new Section(data(file).toString(), reynolds, percent);
    FlowCase flowCase = section.load(1);
    List<Point> points = new ArrayList<>();
    for (double alpha : angles) {
      FlowSolution solution = solver.solve(flowCase.withAlpha(alpha));
      report.require(solution.outcome().converged());
      points.add(
          new Point(
              alpha,
              solution.coefficients().total().lift(),
              solution.outcome().converged() ? solution.coefficients().total().drag() : Double.NaN,
              BoundaryLayer.of(flowCase, solution, true).orElseThrow(),
              BoundaryLayer.of(flowCase, solution, false).orElseThrow(),
              Xfoil.solve(section, flowCase.mesh(), alpha)));
    }
    return points;
  }

  /** Returns the middle of each pair of stations between which the layer turned, by the lift. */
  private static Curve transition(String side) throws IOException {
    Curve stations = measured("nlf0416/experiment_transition_digitised.csv", side, 1, 2);
    return new Curve(middles(stations.x()), middles(stations.y()));
  }

  private static double[] middles(double[] pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToDouble(k -> (pairs[2 * k] + pairs[2 * k + 1]) / 2)
        .toArray();
  }

  /** Reads two columns of the rows whose beginning matches. */
  private static Curve measured(String file, String beginning, int x, int y) throws IOException {
    List<String[]> rows =
        Files.readAllLines(data(file)).stream()
            .filter(line -> line.matches(beginning + ".*"))
            .map(line -> line.split(",", -1))
            .toList();
    return new Curve(
        rows.stream().mapToDouble(row -> Double.parseDouble(row[x])).toArray(),
        rows.stream().mapToDouble(row -> Double.parseDouble(row[y])).toArray());
  }

  private static Path data(String file) {
    return Checkout.shared("reference/transition/" + file);
  }
}
