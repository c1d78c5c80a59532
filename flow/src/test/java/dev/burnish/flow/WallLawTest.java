package dev.burnish.flow;

import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.airfoil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Quantity;
import dev.burnish.rans.SurfacePoint;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The law of the wall, on meshes that were made for a lower Reynolds number. */
class WallLawTest {
  private static final String OFF = "turbulence.wall_law=false";
  private static final String FINENESS = "mesh.fineness=0.4";

  @AutoClose final SmallFlows flows = new SmallFlows(2);

  @ParameterizedTest
  @ValueSource(strings = {"turbulence.model=sa-neg", "turbulence.model=sst-vm"})
  void aHighFirstCellGivesTheResolvedDragAndFriction(String model) {
    FlowSolution resolved = solve("flow.reynolds=6e6", model);
    FlowSolution coarse = solve("flow.reynolds=1e5", model);

    assertThat(coarse.outcome().converged()).isTrue();
    assertThat(coarse.outcome().krylovVectors()).isLessThan(120);
    assertThat(coarse.surface().stream().mapToDouble(SurfacePoint::yPlus).max().orElseThrow())
        .isBetween(70.0, 150.0);
    Coefficients right = resolved.coefficients();
    assertThat(coarse.coefficients().total().drag())
        .isCloseTo(right.total().drag(), withinPercentage(8));
    assertThat(coarse.coefficients().viscous().drag())
        .isCloseTo(right.viscous().drag(), withinPercentage(8));
  }

  @Test
  void itChangesNoBitUnderAThinCellAndMuchUnderAThickOne() {
    String few = "solver.max_steps=3";
    assertThat(solve("flow.reynolds=6e6", few, OFF).coefficients())
        .isEqualTo(solve("flow.reynolds=6e6", few).coefficients());
    assertThat(solve("flow.reynolds=1e5", "solver.max_steps=6", OFF).coefficients().total().drag())
        .isGreaterThan(1.3 * solve("flow.reynolds=1e5").coefficients().total().drag());
  }

  /** Most first cells are where the law is only coming in. */
  @Test
  void theGradientFollowsTheLawAsItComesIn() {
    CaseFile file = airfoil("flow.reynolds=1e6", "solver.tolerance=1e-13");
    FlowSolver solver = flows.solver(file.with(List.of("flow.reynolds=4e6")));
    solver.solve(TO_THE_END);
    double slope = solver.gradients(List.of(Quantity.CD), 1e-11, Map.of()).get(0).reynolds();
    double rise = drag(file, "flow.reynolds=4.00001e6") - drag(file, "flow.reynolds=3.99999e6");

    assertThat(drag(file, "flow.reynolds=4e6")).isNotEqualTo(drag(file, "flow.reynolds=4e6", OFF));
    assertThat(slope).isCloseTo(rise / 20, withinPercentage(1e-3));
  }

  private double drag(CaseFile file, String... settings) {
    return flows
        .solver(file.with(List.of(settings)))
        .solve(TO_THE_END)
        .coefficients()
        .total()
        .drag();
  }

  private FlowSolution solve(String meshedFor, String... settings) {
    CaseFile file =
        airfoil(FINENESS, meshedFor, "solver.tolerance=1e-7")
            .with(List.of("flow.reynolds=6e6"))
            .with(List.of(settings));
    return flows.solver(file).solve(TO_THE_END);
  }
}
