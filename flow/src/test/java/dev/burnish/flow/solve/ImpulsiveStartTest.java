package dev.burnish.flow.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.SmallFlows;
import dev.burnish.spi.Step;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A flow in time starts uniform, and the solver brings in the walls. */
class ImpulsiveStartTest {
  private static final String FAST = "flow.mach=0.7";
  private static final String ONE_STEP = "time={steps=1, step=0.05}";

  private static Step start(String... settings) {
    List<Step> steps = new ArrayList<>();
    try (SmallFlows flows = new SmallFlows(1)) {
      flows.solver(settings).solve((step, density, forces) -> !steps.add(step));
    }
    return steps.get(0);
  }

  @Test
  void theToleranceStaysThatOfAStartWhichSticksToTheWalls() {
    Step sticking = start(FAST, SmallFlows.NO_VORTEX);
    Step uniform = start(FAST, ONE_STEP);
    assertThat(uniform.residual()).isGreaterThan(2 * sticking.residual());
    assertThat(uniform.residual() * Math.pow(10, uniform.residualDrop()))
        .isCloseTo(sticking.residual(), withinPercentage(1e-9));
  }

  @Test
  void theFirstTimeStepCostsLessThanFromAStartWhichSticks() {
    try (SmallFlows flows = new SmallFlows(1)) {
      FlowSolver unsolved = flows.solver(FAST, "solver.max_steps=0");
      unsolved.solve(SmallFlows.TO_THE_END);
      FlowSolver inTime = flows.solver(FAST, ONE_STEP);
      FlowSolution uniform = inTime.solve(SmallFlows.TO_THE_END);
      FlowSolution sticking =
          inTime.solveFrom(List.of(unsolved.checkpoint().flow()), SmallFlows.TO_THE_END);
      assertThat(uniform.outcome().converged()).isTrue();
      assertThat(uniform.outcome().krylovVectors()).isLessThan(sticking.outcome().krylovVectors());
    }
  }
}
