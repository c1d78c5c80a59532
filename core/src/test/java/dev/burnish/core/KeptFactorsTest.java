package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.step.FactoredState;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSolverFactory;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Processor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** When a step keeps the preconditioner's factors. */
class KeptFactorsTest {
  private static final Toys.Equation CUBE = new Toys.Equation(x -> x * x * x - 5, x -> 3 * x * x);

  private final FactoredState factored =
      new FactoredState(Layout.local(Processor.start(1, Kernels.SCALAR), 3, 2), 0.01);

  /** Only counts its factorisations. */
  private static final class Counting implements Preconditioner {
    private int factorisations;

    @Override
    public Approximation approximation() {
      return Approximation.CLOSE;
    }

    @Override
    public void factor(BlockMatrix matrix) {
      factorisations++;
    }

    @Override
    public void apply(double[] x, double[] y) {
      y[0] = x[0];
    }
  }

  private static final class Preconditioned extends Toys.Toy<LinearSolver>
      implements LinearSolverFactory {
    Preconditioned(Preconditioner preconditioner) {
      super(
          "gmres",
          (residual, settings) ->
              (system, b, x) -> {
                system.precondition(preconditioner);
                return new Toys.Division().create(residual, settings).solve(system, b, x);
              });
    }
  }

  private static int stepsThatKeepFactors(Map<String, ?> table) {
    Counting counting = new Counting();
    List<Factory<?, ?>> factories = new ArrayList<>();
    factories.add(new Toys.Smoothing("adaptive", w -> w[0] -= 0.01 * (Math.pow(w[0], 3) - 5)));
    factories.add(new Preconditioned(counting));
    factories.add(new Toys.Growing());
    Outcome outcome = Stack.resolve(Plugins.of(factories), table).solve(CUBE, new double[] {3});
    assertThat(outcome.converged()).isTrue();
    return outcome.steps() - counting.factorisations;
  }

  @Test
  void theLastStepsKeepThemUnlessToldNotTo() {
    assertThat(stepsThatKeepFactors(Map.of())).isPositive();
    assertThat(stepsThatKeepFactors(Map.of("smoother", Map.of("type", "none")))).isPositive();
    assertThat(stepsThatKeepFactors(Map.of("refactor_above", 0))).isZero();
  }

  @Test
  void aSmootherThatRunsMayHaveOverwrittenTheMatrix() {
    assertThat(stepsThatKeepFactors(Map.of("smoothing_cutoff", 0))).isZero();
  }

  @Test
  void eachUnknownIsJudgedByItsOwnSizeButNoiseIsNot() {
    factored.set(new double[] {1000, 0.1, 1e-17, 1000, 0.1, 0}, 10);
    assertThat(factored.isNear(new double[] {1005, 0.1, -1e-16, 995, 0.1, 1e-16}, 10)).isTrue();
    assertThat(factored.isNear(new double[] {1000, 0.11, 1e-17, 1000, 0.1, 0}, 10)).isFalse();
  }

  @Test
  void theCflNumberMayNeitherFallNorLeap() {
    double[] w = {1, 2, 3, 4, 5, 6};
    assertThat(factored.isNear(w, 10)).isFalse();
    factored.set(w, 10);
    assertThat(factored.isNear(w, 270)).isTrue();
    assertThat(factored.isNear(w, 810)).isFalse();
    assertThat(factored.isNear(w, 9)).isFalse();
    factored.forget();
    assertThat(factored.isNear(w, 10)).isFalse();
  }
}
