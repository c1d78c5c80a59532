package dev.burnish.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The example of the manual's page on the flow solver as a library. */
class LibraryTest {
  @Test
  void aMeshAndConditionsGiveForcesAndFields() {
    // From here
    AirfoilMesher.Settings coarse = new AirfoilMesher.Settings(1e6, 0.2, false, 500);
    Mesh mesh = AirfoilMesher.mesh(Airfoil.naca("naca2412"), coarse);
    FlowCase flowCase =
        new FlowCase(
            mesh,
            Equations.RANS,
            new Freestream(0.4, 2, 0, 1e6, 288.15), // Mach, alpha, sideslip, Reynolds, kelvin
            List.of(
                new CaseBoundary("airfoil", "wall", new BoundaryCondition.Wall(), true),
                new CaseBoundary("farfield", "farfield", new BoundaryCondition.FarField(), false)),
            new Reference(1, 1, 0.25, 0, 0), // area, length, moment centre
            List.of());
    FlowSolution solution = FlowSolver.solveWithDefaults(flowCase);
    double lift = solution.coefficients().total().lift();
    // to here.

    assertThat(solution.outcome().converged()).isTrue();
    assertThat(lift).isBetween(0.35, 0.6);
    assertThat(solution.fields()).anyMatch(field -> field.name().equals("mach"));
  }

  @Test
  void theManualShowsThatCode() throws IOException {
    String source = Files.readString(Path.of("src/test/java/dev/burnish/flow/LibraryTest.java"));
    String code = source.split("// (From|to) here\\.?", -1)[1];

    assertThat(Path.of("../docs/flow-library.md")).content().containsIgnoringWhitespaces(code);
  }
}
