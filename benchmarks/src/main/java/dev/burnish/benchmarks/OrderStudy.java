package dev.burnish.benchmarks;

import dev.burnish.mesh.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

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
    Table table = new Table("Terms", "Cells", "Order", "Target", "Verdict");
    for (Family family : families) {
      double lowest = Arrays.stream(family.orders()).min().orElseThrow();
      double highest = Arrays.stream(family.orders()).max().orElseThrow();
      double target = family.solution().designOrder - ALLOWANCE;
      table.add(
          family.solution().title,
          name(family.shape()),
          Table.fixed(lowest, 2) + (highest > lowest ? " to " + Table.fixed(highest, 2) : ""),
          "at least " + Table.fixed(target, 1),
          report.verdict(lowest >= target));
    }
    report.add(table);
    report.add(
        "The meshes have %s cells across."
            .formatted(Arrays.toString(cells).replaceAll("[\\[\\]]", "")));
    report.add(
        new Figure(
            "manufactured-" + shapes.get(0).dimension() + "d",
            "Discretisation error against cell size",
            shapes.stream().map(shape -> panel(shape, families)).toList()));
    return report;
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
