package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a solve gets over at a cost, it says. */
class WarningsTest {
  private static final Stack DEFAULTS = Stack.defaults();
  private static final Bratu SQUARE = new Bratu(2, 12, 6);

  private static List<String> warnings(Stack stack, Residual residual) {
    return stack.solve(residual, residual.initialState()).warnings();
  }

  private static Stack smoothingBy(Smoother smoother) {
    return DEFAULTS.overriding(binder -> binder.bind(Smoother.class).toInstance(smoother));
  }

  @Test
  void aSoundSolveHasNone() {
    assertThat(warnings(DEFAULTS, SQUARE.residual())).isEmpty();
    assertThat(warnings(DEFAULTS, Residual.of(SQUARE.points(), SQUARE::evaluate))).isEmpty();
    assertThat(warnings(smoothingBy(w -> {}), SQUARE.residual())).isEmpty();
  }

  @Test
  void thePresetsSmootherIsNotBlamedForAFewBadSteps() {
    Residual rootless = Residual.of(1, (w, r) -> r[0] = Math.pow(w[0] - 1e3, 2) + 1);
    assertThat(warnings(DEFAULTS, rootless)).isEmpty();
  }

  @Test
  void aSmootherThatRaisesTheResidual() {
    Stack negating = smoothingBy(w -> Arrays.setAll(w, i -> -w[i])).with("smoothing", "source");
    assertThat(warnings(negating, new Bratu(1, 99, 3).residual()))
        .singleElement()
        .asString()
        .contains("the smoother raises the residual", "dropped");
    assertThat(warnings(smoothingBy(w -> Arrays.fill(w, 50)), SQUARE.residual()))
        .singleElement()
        .asString()
        .matches(".*all \\d+ of its updates were dropped");
  }

  @Test
  void noPatternForManyUnknowns() {
    Bratu large = new Bratu(2, 142, 6);
    assertThat(
            warnings(DEFAULTS.with("max_steps", 0), Residual.of(large.points(), large::evaluate)))
        .singleElement()
        .asString()
        .contains("no sparsity pattern", "too many unknowns", "no preconditioner");
  }

  @Test
  void aPatternThatLacksOneCoupling() {
    Residual tied =
        Residual.of(
            SQUARE.residual().sparsity(),
            1,
            (u, r) -> {
              SQUARE.evaluate(u, r);
              r[17] += u[100];
            });
    assertThat(warnings(DEFAULTS, tied))
        .singleElement()
        .asString()
        .contains("pattern lacks couplings: vertex 17 depends on vertex 100");
  }

  @Test
  void aStructureThatLacksCouplings() {
    int points = SQUARE.points();
    Residual diagonal =
        new ResidualWrapper(SQUARE.residual()) {
          @Override
          public Structure structure() {
            return new Structure(
                layout(),
                Sparsity.ofEdges(points, new int[0]),
                new float[points],
                IntStream.rangeClosed(0, points).toArray());
          }
        };
    assertThat(warnings(DEFAULTS.with("max_steps", 1), diagonal))
        .anyMatch(warning -> warning.contains("pattern lacks couplings"));
  }
}
