package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseFile;
import java.nio.file.Path;
import java.util.List;

/** NASA's three-element airfoil, from its coordinates, against the grid limit of other codes. */
final class ElementsStudy {
  private static final int MOST_VERTICES = 150_000;

  private ElementsStudy() {}

  static Report report(Solutions solutions) {
    Path points = Checkout.shared("reference/multielement/crmhl-2dcut_points.dat");
    CaseFile file =
        CaseFile.of(
            List.of(
                "mesh.airfoil='" + points + "'",
                "flow={mach=0.2, alpha=16, reynolds=5e6, temperature=272.1}",
                "reference.length=1"));
    Solution solution = solutions.of("three-elements", file.load());
    int vertices = solution.flow().mesh().vertices();
    Checks checks = new Checks();
    checks.converged("Solve", solution);
    checks.add(
        "Vertices",
        Numbers.count(vertices),
        "at most " + Numbers.count(MOST_VERTICES),
        vertices <= MOST_VERTICES);
    checks.withinPercent("cl", solution.run().cl(), 3.803, 0.5);
    checks.within("cd", solution.run().cd(), 0.06053, 0.001);
    return checks.report();
  }
}
