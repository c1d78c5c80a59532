package dev.burnish.flow;

import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.lift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.SurfacePoint;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers must not depend on what the physics does not depend on. */
class SchemeTest {
  private static final String COARSE = "mesh.fineness=0.35";

  @AutoClose private final SmallFlows flows = new SmallFlows(1);
  @TempDir Path folder;

  @Test
  void slowFlowsHaveTheSameForcesForTheSameWork() {
    FlowSolution slow = solve(COARSE, "flow.mach=0.05");
    FlowSolution creeping = solve(COARSE, "flow.mach=0.001");

    assertThat(lift(creeping)).isCloseTo(lift(slow), withinPercentage(0.5));
    assertThat(drag(creeping)).isCloseTo(drag(slow), withinPercentage(0.5));
    assertThat(creeping.outcome().krylovVectors())
        .isLessThan(2 * solve(COARSE, "flow.mach=0.2").outcome().krylovVectors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-9"})
  void aDuctWithNoFreestreamReachesTheSpeedOfItsPressures(String mach) {
    Path mesh = folder.resolve("duct.su2");
    Su2Writer.write(mesh, BoxMesh.of(Shape.QUADRILATERAL, 6));
    List<String> keys =
        List.of(
            "mesh='" + mesh + "'",
            "flow={equations='euler', mach=" + mach + "}",
            "boundaries={xmin='inflow', ymin='wall', ymax='wall'}",
            "boundaries.xmax={type='outflow', pressure_ratio=0.9}");
    FlowSolution duct = flows.solver(CaseFile.of(keys)).solve(TO_THE_END);
    VtuWriter.Field machs =
        duct.fields().stream().filter(field -> field.name().equals("mach")).findAny().orElseThrow();

    assertThat(duct.outcome().converged()).isTrue();
    double isentropic = Math.sqrt(5 * (Math.pow(0.9, -2.0 / 7) - 1));
    assertThat(Arrays.stream(machs.values()))
        .allSatisfy(value -> assertThat(value).isCloseTo(isentropic, within(1e-6)));
  }

  @Test
  void aNearFarFieldGivesTheForcesOfAFarOneByItsVortex() {
    FlowSolution far = solve(COARSE, "flow.alpha=4.5", "mesh.farfield=500");
    FlowSolution near = solve(COARSE, "flow.alpha=4.5", "mesh.farfield=10");
    FlowSolution plain = solve(COARSE, "flow.alpha=4.5", "mesh.farfield=10", SmallFlows.NO_VORTEX);

    assertThat(lift(near)).isCloseTo(lift(far), withinPercentage(0.5));
    assertThat(drag(near)).isCloseTo(drag(far), withinPercentage(3));
    assertThat(lift(plain)).isLessThan(0.98 * lift(far));
    assertThat(drag(plain)).isGreaterThan(1.08 * drag(far));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sharp", "blunt"})
  void frictionAtATrailingEdgeIsOfTheSizeOfThatBeforeIt(String edge) {
    FlowSolution solution = solve(COARSE, "mesh.trailing_edge='" + edge + "'");
    double[] x = solution.mesh().coordinates();

    assertThat(solution.surface().stream().filter(point -> x[2 * point.vertex()] > 0.95))
        .isNotEmpty()
        .allSatisfy(point -> assertThat(Math.hypot(point.cfX(), point.cfY())).isLessThan(0.02));
  }

  @Test
  void pressureRisesThroughAShockWithoutOvershoot() {
    FlowSolution solution =
        solve(
            "mesh={airfoil='naca0012', fineness=0.5}", "flow={mach=0.78, alpha=1.5, reynolds=1e7}");
    double[] x = solution.mesh().coordinates();
    double[] cp =
        solution.surface().stream()
            .filter(point -> x[2 * point.vertex() + 1] > 0)
            .filter(point -> Math.abs(x[2 * point.vertex()] - 0.5) < 0.15)
            .sorted(Comparator.comparingDouble(point -> x[2 * point.vertex()]))
            .mapToDouble(SurfacePoint::cp)
            .toArray();

    assertThat(cp[cp.length - 1] - cp[0]).isGreaterThan(0.6);
    for (int i = 1; i < cp.length; i++) {
      assertThat(cp[i]).isGreaterThan(cp[i - 1] - 0.02);
    }
  }

  private FlowSolution solve(String... settings) {
    FlowSolution solution = flows.solver(settings).solve(TO_THE_END);
    assertThat(solution.outcome().converged()).isTrue();
    return solution;
  }

  private static double drag(FlowSolution solution) {
    return solution.coefficients().total().drag();
  }
}
