package dev.burnish.flow.solve;

import static dev.burnish.flow.SmallFlows.EULER;
import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.lift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Outcome;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.SmallFlows;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finding the angle for a lift. */
class FixedLiftTest {
  @AutoClose final SmallFlows flows = new SmallFlows(1);

  @Test
  void aPlainRunAtTheAngleFoundHasTheLiftAndCostsLittleLess() {
    // The coarsest mesh stalls near the last target.
    String mesh = "mesh.fineness=0.3";
    int searching = 0;
    int plainly = 0;
    for (double target : new double[] {0.3, 0.5, 0.7, 0.9}) {
      FlowSolution found = flows.solver(mesh, "flow.target_cl=" + target).solve(TO_THE_END);
      FlowSolution plain =
          flows.solver(mesh, "flow.alpha=" + found.freestream().alpha()).solve(TO_THE_END);

      assertThat(found.outcome().converged()).isTrue();
      assertThat(lift(plain)).isCloseTo(target, within(1e-6));
      searching += found.outcome().krylovVectors();
      plainly += plain.outcome().krylovVectors();
    }
    assertThat(searching).isLessThan(plainly * 3 / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "-0.4, flow.alpha=6",
    "0.0006, reference.area=1000",
    "0.6, solver.tolerance=1e-3",
    "0.6, solver.preset=multigrid"
  })
  void landsWhateverTheGuessTheUnitsOrTheStack(double target, String setting) {
    FlowSolution found =
        flows
            .solver(EULER, "flow.target_cl=" + target, "solver.tolerance=1e-6", setting)
            .solve(TO_THE_END);

    assertThat(found.outcome().converged()).isTrue();
    assertThat(lift(found)).isCloseTo(target, within(1e-6));
  }

  @Test
  void aFlowThatIsConvergedToRoundOffIsStillTurned() {
    FlowSolver plain = flows.solver(EULER, "solver.tolerance=1e-30");
    plain.solve(TO_THE_END);
    FlowSolution found =
        flows
            .solver(EULER, "flow.target_cl=0.7")
            .solveFrom(List.of(plain.checkpoint().flow()), TO_THE_END);

    assertThat(lift(found)).isCloseTo(0.7, within(1e-6));
  }

  @Test
  void aLiftBeyondTheStallIsSaidToBeOutOfReach() {
    Outcome outcome = flows.solver("flow.target_cl=3").solve(TO_THE_END).outcome();

    assertThat(outcome.reason()).isEqualTo(Outcome.Reason.STALLED);
    assertThat(outcome.limiter()).contains("out of reach");
  }
}
