package org.example.stack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CavityTest {
  @TempDir static Path scratch;

  @ParameterizedTest
  @ValueSource(ints = {49, 97})
  void defaultsReachTheSolutionOfPetscInUnderHalfItsSteps(int points) throws IOException {
    Cavity cavity = Cavity.hard(points);
    double[] w = cavity.atRest();
    Outcome outcome = Stack.defaults().solve(cavity.residual(), w);
    assertTrue(outcome.converged());

    Optional<Petsc> petsc = Petsc.find(scratch);
    assumeTrue(petsc.isPresent() || "true".equals(System.getenv("CI")), Petsc.ADVICE);
    Result theirs =
        petsc.orElseThrow(() -> new IOException(Petsc.ADVICE)).pseudoTransient(cavity, "ilu");
    assertTrue(theirs.converged());
    for (int i = 0; i < w.length; i++) {
      assertEquals(theirs.state()[i], w[i], 1e-6 * Math.max(1, Math.abs(w[i])));
    }
    assertTrue(2 * outcome.steps() < theirs.steps());
  }
}
