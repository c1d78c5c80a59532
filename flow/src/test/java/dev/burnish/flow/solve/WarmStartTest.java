package dev.burnish.flow.solve;

import static dev.burnish.flow.SmallFlows.EULER;
import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.UNSMOOTHED;
import static dev.burnish.flow.SmallFlows.lift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.flow.SmallFlows;
import dev.burnish.flow.checkpoint.Interpolation;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.flow.checkpoint.Wind;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.WallDistance;
import dev.burnish.rans.Up;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.geometry.WindAxes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solves that start from other flows. */
class WarmStartTest {
  @AutoClose final SmallFlows flows = new SmallFlows(1);

  @Test
  void extrapolatingFromNeighboursBeatsTheNearestAloneWhichBeatsTheFreestream() {
    FlowSolver solver = flows.solver(EULER, UNSMOOTHED);
    List<FlowState> solved = new ArrayList<>();
    for (int alpha = -1; alpha < 2; alpha++) {
      FlowSolver turned = solver.atAlpha(alpha);
      turned.solveFrom(solved, TO_THE_END);
      solved.add(turned.checkpoint().flow());
    }
    FlowSolution fromAll = solver.solveFrom(solved, TO_THE_END);
    FlowSolution fromOne = solver.solveFrom(solved.subList(2, 3), TO_THE_END);
    FlowSolution cold = flows.solver(EULER, UNSMOOTHED).solve(TO_THE_END);

    assertThat(fromAll.outcome().steps()).isLessThan(fromOne.outcome().steps());
    assertThat(fromOne.outcome().steps()).isLessThan(cold.outcome().steps());
    assertThat(lift(fromAll)).isCloseTo(lift(cold), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"flow.mach=0.3", "mesh.fineness=0.25", EULER})
  void aFlowStartsAnotherCase(String difference) {
    FlowSolver other = flows.solver(difference);
    other.solve(TO_THE_END);
    FlowSolution cold = flows.solver().solve(TO_THE_END);
    FlowSolution warm = flows.solver().solveFrom(List.of(other.checkpoint().flow()), TO_THE_END);

    assertThat(warm.outcome().converged()).isTrue();
    assertThat(lift(warm)).isCloseTo(lift(cold), within(1e-7));
    if (!difference.equals(EULER)) {
      assertThat(warm.outcome().steps()).isLessThan(cold.outcome().steps());
    }
  }

  @Test
  void aFlowStartsAnotherReynoldsNumberOnItsMesh() {
    CaseFile file = SmallFlows.airfoil();
    FlowSolver lower = flows.solver(file.with(List.of("flow.reynolds=4e5")));
    int coldSteps = lower.solve(TO_THE_END).outcome().steps();
    FlowSolution warm =
        flows.solver(file).solveFrom(List.of(lower.checkpoint().flow()), TO_THE_END);

    assertThat(warm.outcome().converged()).isTrue();
    assertThat(warm.outcome().steps()).isLessThan(coldSteps);
  }

  @Test
  void aSteadyFlowIsTurnedIntoTheAxesOfAGridThatStartsPitched() {
    FlowSolver steady = flows.solver(EULER, SmallFlows.NO_VORTEX, "flow.alpha=5");
    steady.solve(TO_THE_END);
    String pitch = "motion.pitch={amplitude=3, reduced_frequency=1e-6, phase=90}";
    FlowSolution pitched =
        flows
            .solver(EULER, pitch, "time={steps=1, steps_per_period=1e6}", "solver.max_steps=0")
            .solveFrom(List.of(steady.checkpoint().flow()), TO_THE_END);

    assertThat(pitched.outcome().residualDrop()).isGreaterThan(6);
  }

  @ParameterizedTest
  @EnumSource(Up.class)
  void aFreestreamIsTurnedIntoThatOfAnotherAngleAndSideslip(Up up) {
    Vec from = WindAxes.of(10, -5, 3, up == Up.Y).along();
    Vec to = WindAxes.of(25, 15, 3, up == Up.Y).along();
    double[] w = {1, from.x(), from.y(), from.z(), 3};

    new FreestreamChange(3, 5, up)
        .adapt(w, new Wind(1, 10, -5, 0, 0, 1.4), new Wind(1, 25, 15, 0, 0, 1.4));

    assertThat(w).containsExactly(new double[] {1, to.x(), to.y(), to.z(), 3}, within(1e-14));
  }

  @Test
  void interpolationKeepsTheLayersOfABoundaryLayerApart() {
    Mesh coarse = StoredFlow.outlineOf(SmallFlows.airfoil().load());
    Mesh fine = StoredFlow.outlineOf(SmallFlows.airfoil("mesh.fineness=0.3").load());
    double[] heights = WallDistance.of(coarse, Set.of(StoredFlow.WALLS));
    double[] expected = WallDistance.of(fine, Set.of(StoredFlow.WALLS));
    double first = Arrays.stream(heights).filter(height -> height > 0).min().orElseThrow();

    double[] carried =
        Interpolation.of(
            new StoredFlow(coarse, heights, List.of(), new Wind(1, 0, 0, 0, 0, 1.4)), fine);

    int[] layer = IntStream.range(0, expected.length).filter(v -> expected[v] < 0.01).toArray();
    assertThat(layer).hasSizeGreaterThan(100);
    for (int v : layer) {
      assertThat(carried[v]).isBetween(0.5 * expected[v] - first, 2 * expected[v] + first);
    }
  }
}
