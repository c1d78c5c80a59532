package dev.burnish.flow.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.core.Plugins;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The keys of the gas, and the boundaries that bring their own state, reach the equations. */
class GasTest {
  private final Path mesh;

  GasTest(@TempDir Path folder) {
    mesh = folder.resolve("square.su2");
    Su2Writer.write(mesh, BoxMesh.of(Shape.QUADRILATERAL, 6));
  }

  @Test
  void aSupersonicInflowFillsTheChannelWithItsOwnState() {
    FlowSolution solution =
        solve(
            "flow={equations='euler', mach=2}",
            "gas.gamma=1.3",
            "boundaries={xmax='supersonic-outflow', ymin='slip-wall', ymax='symmetry'}",
            "boundaries.xmin={type='supersonic-inflow', pressure_ratio=1.5, temperature_ratio=1.2, mach=[2.5, 0]}");

    assertThat(solution.surface().get(3).cp())
        .isCloseTo(0.5 / (1.3 / 2 * 4), withinPercentage(1e-5));
  }

  @Test
  void anInflowKeepsItsOwnDirection() {
    FlowSolution solution =
        solve(
            "flow={equations='euler', mach=0.5, alpha=10}",
            "gas.gamma=1.3",
            "boundaries={xmax='outflow', ymin='slip-wall', ymax='symmetry'}",
            "boundaries.xmin={type='inflow', direction=[3, 0]}");

    assertThat(solution.surface()).allMatch(point -> Math.abs(point.cp()) < 1e-6);
  }

  @Test
  void aHotWallDragsLessTheLessViscosityGrowsWithHeat() {
    double air = hotWallDrag("gas.viscosity=sutherland");
    double rootLaw = hotWallDrag("gas.sutherland_temperature=0");

    assertThat(hotWallDrag("gas.viscosity=constant")).isLessThan(0.99 * rootLaw);
    assertThat(rootLaw).isLessThan(0.99 * air);
    assertThat(Math.abs(hotWallDrag("gas.prandtl=2") / air - 1)).isGreaterThan(0.01);
  }

  private double hotWallDrag(String gas) {
    return solve(
            "flow={equations='laminar', mach=0.3, reynolds=20, temperature=300}",
            "boundaries={xmin='farfield', xmax='outflow', ymax='farfield'}",
            "boundaries.ymin={type='wall', temperature=600}",
            gas)
        .coefficients()
        .total()
        .drag();
  }

  private FlowSolution solve(String... keys) {
    List<String> all = new ArrayList<>(List.of(keys));
    all.add("mesh='" + mesh + "'");
    CaseFile file = CaseFile.of(all);
    try (Processor processor = Processor.start(1, Kernels.SCALAR)) {
      FlowSolution solution =
          new FlowSolver(file.load(), file.stack(Plugins.discover()), processor)
              .solve((step, density, forces) -> true);
      assertThat(solution.outcome().converged()).isTrue();
      return solution;
    }
  }
}
