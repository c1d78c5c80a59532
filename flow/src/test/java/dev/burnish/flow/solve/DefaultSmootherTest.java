package dev.burnish.flow.solve;

import static dev.burnish.flow.SmallFlows.EULER;
import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.Outcome;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.SmallFlows;
import dev.burnish.spi.Step;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What the default smoother does for flows with shocks. */
class DefaultSmootherTest {
  private static final String TRANSONIC = "flow={equations='euler', mach=0.8, alpha=1.25}";
  private static final String[] BLUNT = {
    EULER, "flow.mach=8", "flow.alpha=0", "mesh.airfoil=naca0024"
  };

  @AutoClose final SmallFlows flows = new SmallFlows(1);

  private Outcome solve(String... settings) {
    Outcome outcome = flows.solver(settings).solve(TO_THE_END).outcome();
    assertThat(outcome.converged()).isTrue();
    return outcome;
  }

  @Test
  void itSavesOverHalfOfTheKrylovVectorsWhereAShockTravels() {
    String mesh = "mesh.fineness=0.35";
    assertThat(2 * solve(TRANSONIC, mesh).krylovVectors())
        .isLessThan(solve(TRANSONIC, mesh, SmallFlows.UNSMOOTHED).krylovVectors());
  }

  @Test
  void aBluntBodyConvergesAtMach8() {
    assertThat(solve(BLUNT).smootherRuns().kept()).isPositive();
  }

  @Test
  void aSolveResumesFromEveryStepToTheSameBits() {
    // From this CFL number on, only a short step calls for the smoother.
    String[] settings = {TRANSONIC, "solver.controller.initial=200"};
    FlowSolver solver = flows.solver(settings);
    List<Step> steps = new ArrayList<>();
    List<Checkpoint> checkpoints = new ArrayList<>();
    Outcome whole =
        solver
            .solve((step, d, f) -> steps.add(step) && checkpoints.add(solver.checkpoint()))
            .outcome();
    assertThat(steps.subList(1, steps.size() - 1)).anyMatch(step -> step.stepLength() < 0.5);
    assertThat(whole.smootherRuns().runs()).isPositive();

    for (int at = 0; at < steps.size(); at++) {
      List<Step> rest = new ArrayList<>();
      Outcome resumed =
          flows
              .solver(settings)
              .resume(checkpoints.get(at), (step, d, f) -> rest.add(step))
              .outcome();
      assertThat(rest).isEqualTo(steps.subList(at + 1, steps.size()));
      assertThat(resumed.smootherRuns()).isEqualTo(whole.smootherRuns());
    }
  }
}
