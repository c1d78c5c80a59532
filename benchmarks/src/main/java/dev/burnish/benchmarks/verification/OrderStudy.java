package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.exact.Manufactured;
import dev.burnish.benchmarks.exact.ManufacturedRun;
import dev.burnish.benchmarks.harness.SideBySide;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Panel;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.mesh.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rate at which the discretisation error of manufactured solutions falls on refinement. */
final class OrderStudy {
  private static final double ALLOWANCE = 0.1;

  private OrderStudy() {}

  /** One solution on one shape, with the errors of the measured unknowns on each mesh. */
  private record Family(Manufactured solution, Shape shape, int[] cells, List<double[]> errors) {
    /** Returns each unknown's order between the two finest meshes. */
    double[] orders() {
      int last = cells.length - 1;
      double refinement = Math.log((double) cells[last] / cells[last - 1]);
      return IntStream.range(0, errors.get(last).length)
          .mapToDouble(i -> Math.log(errors.get(last - 1)[i] / errors.get(last)[i]) / refinement)
          .toArray();
    }

    Curve largestErrors() {
      return new Curve(
          Arrays.stream(cells)
              .mapToDouble(
                  count -> Math.log10(new ManufacturedRun(solution, shape, count).spacing()))
              .toArray(),
          errors.stream()
              .mapToDouble(each -> Math.log10(Arrays.stream(each).max().orElseThrow()))
              .toArray());
    }
  }

  static Report inTwoDimensions(Solver solver) {
    List<Shape> shapes = List.of(Shape.QUADRILATERAL, Shape.TRIANGLE);
    return report(solver, List.of(Manufactured.values()), shapes, 16, 32, 64);
  }

  static Report inThreeDimensions(Solver solver) {
    List<Shape> shapes = List.of(Shape.HEXAHEDRON, Shape.PRISM, Shape.TETRAHEDRON);
    return report(solver, List.of(Manufactured.values()), shapes, 8, 16, 24);
  }

  static Report report(
      Solver solver, List<Manufactured> solutions, List<Shape> shapes, int... cells) {
    List<Family> families = new ArrayList<>();
    for (Shape shape : shapes) {
      families.addAll(
          SideBySide.map(
              solutions,
              solver.threads(),
              solution -> solve(solver.onOneThread(), solution, shape, cells)));
    }
    Report report = new Report();
    MarkdownTable table =
        new MarkdownTable(
            Stream.concat(Stream.of("Terms"), shapes.stream().map(OrderStudy::name))
                .toArray(String[]::new));
    for (Manufactured solution : solutions) {
      Stream<String> orders =
          families.stream()
              .filter(family -> family.solution() == solution)
              .map(family -> order(family, report));
      table.add(Stream.concat(Stream.of(solution.title), orders).toArray());
    }
    report.add(table);
    report.add(
        new Figure(
            "manufactured-" + shapes.get(0).dimension() + "d",
            "Discretisation error against cell size",
            shapes.stream().map(shape -> panel(shape, families)).toList()));
    return report;
  }

  private static String order(Family family, Report report) {
    double lowest = Arrays.stream(family.orders()).min().orElseThrow();
    return report.checked(
        Numbers.fixed(lowest, 2), lowest >= family.solution().designOrder - ALLOWANCE);
  }

  private static Family solve(Solver solver, Manufactured solution, Shape shape, int[] cells) {
    List<double[]> errors =
        Arrays.stream(cells)
            .mapToObj(count -> new ManufacturedRun(solution, shape, count).errors(solver))
            .toList();
    return new Family(solution, shape, cells, errors);
  }

  private static Panel panel(Shape shape, List<Family> families) {
    Panel panel = new Panel(name(shape), "log10 of cell size", "log10 of largest L2 error");
    families.stream()
        .filter(family -> family.shape() == shape)
        .forEach(family -> panel.line(family.solution().title, family.largestErrors()));
    return panel;
  }

  private static String name(Shape shape) {
    return (shape.name().toLowerCase(Locale.ROOT) + "s").replace("hedrons", "hedra");
  }
}
