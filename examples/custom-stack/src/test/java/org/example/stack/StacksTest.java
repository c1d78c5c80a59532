package org.example.stack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnish.core.Outcome;
import dev.burnish.core.Snapshot;
import dev.burnish.core.Solve;
import dev.burnish.core.Stack;
import dev.burnish.spi.Residual;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StacksTest {
  private final Cavity cavity = Cavity.hard(25);
  private final Residual residual = cavity.residual();

  @Test
  void noFlowModuleIsOnThePath() {
    for (String type : List.of("flow/FlowSolver", "rans/FlowResidual", "mesh/Mesh")) {
      assertNull(ClassLoader.getSystemResource("dev/burnish/" + type + ".class"));
    }
  }

  @Test
  void aFunctionAloneIsSolved() {
    double[] w = Circle.intersection();
    assertEquals(2, Math.hypot(w[0], w[1]), 1e-9);
    assertEquals(Math.exp(w[0]), w[1], 1e-9);
  }

  @Test
  void javaAndTomlGiveTheSameStack() {
    assertEquals(Stacks.fromJava().settings(), Stacks.fromToml().settings());
    assertTrue(Stacks.fromJava().solve(residual, cavity.atRest()).converged());
  }

  @Test
  void theOverridingControllerSetsTheCflNumber() {
    List<Double> cfl = new ArrayList<>();
    Outcome outcome =
        Stacks.withOwnController()
            .solve(residual, cavity.atRest(), (step, w) -> cfl.add(step.cfl()));
    assertTrue(outcome.converged());
    assertEquals(List.of(1.0, 10.0), cfl.subList(1, 3));
  }

  @Test
  void aSolveIsStoppedAndResumed() {
    Stack stack = Stacks.withOwnController();
    double[] whole = cavity.atRest();
    stack.prepare(residual).run(whole, (step, w) -> true);

    double[] state = cavity.atRest();
    Solve solve = stack.prepare(residual);
    Outcome stopped = solve.run(state, (step, w) -> step.residualDrop() < 3);
    Snapshot snapshot = solve.snapshot();
    Outcome resumed = stack.prepare(residual).resume(snapshot, state, (step, w) -> true);

    assertEquals(Outcome.Reason.INTERRUPTED, stopped.reason());
    assertTrue(resumed.converged());
    assertArrayEquals(whole, state);
  }
}
