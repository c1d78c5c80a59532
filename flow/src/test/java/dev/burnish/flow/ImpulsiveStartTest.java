package dev.burnish.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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
    Step sticking = start(FAST);
    Step uniform = start(FAST, ONE_STEP);
    assertThat(uniform.residual()).isGreaterThan(2 * sticking.residual());
    assertThat(uniform.residual() * Math.pow(10, uniform.residualDrop()))
        .isCloseTo(sticking.residual(), withinPercentage(1e-9));
  }

  @Test
  void thePapersFirstTimeStepIsSparedASawtooth() {
    try (SmallFlows flows = new SmallFlows(1)) {
      FlowSolution solution =
          flows.solver(FAST, ONE_STEP, "solver.preset=paper").solve(SmallFlows.TO_THE_END);
      assertThat(solution.outcome().converged()).isTrue();
      // From a start that sticks, it takes 102.
      assertThat(solution.outcome().krylovVectors()).isLessThan(88);
    }
  }
}
