package dev.burnish.testkit;

import static dev.burnish.testkit.Vectors.assertAtMost;
import static dev.burnish.testkit.Vectors.image;
import static dev.burnish.testkit.Vectors.largest;
import static dev.burnish.testkit.Vectors.norm;
import static dev.burnish.testkit.Vectors.poisoned;
import static dev.burnish.testkit.Vectors.residualAt;
import static dev.burnish.testkit.Vectors.sum;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.Residual;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/**
 * What a {@link LinearSolver} promises, tried on Newton steps of the {@link ModelProblem} at
 * several block sizes, on one thread and on two. Implement {@link #factory} to inherit the tests.
 */
@API(status = API.Status.STABLE)
public abstract class LinearSolverContract extends FactoryContract<Residual, LinearSolver> {
  private static final double[] CFL_NUMBERS = {0.1, 1e6};

  /** For subclasses. */
  protected LinearSolverContract() {}

  /** It succeeds on one matrix after another, whatever {@code x} held, and lowers the residual. */
  @Test
  public void solves() {
    onEachSolve(
        solve -> {
          assertTrue(solve.result().succeeded(), "the solve did not succeed");
          assertAtMost(0.9, solve.trueReduction(), "the scaled norm of b - Ax over that of b");
        });
  }

  /** The reduction that it reports is that of the true residual, in the scaled norm, within 1%. */
  @Test
  public void reportsItsTrueResidual() {
    onEachSolve(
        solve ->
            assertEquals(
                solve.trueReduction(),
                solve.result().reduction(),
                0.01 * solve.trueReduction() + 1e-10,
                "the reported reduction"));
  }

  /** The iterations that it reports are the products that it took. */
  @Test
  public void countsItsProducts() {
    onEachSolve(
        solve -> assertEquals(solve.products(), solve.result().iterations(), "the iterations"));
  }

  /** It leaves the right side as it is. */
  @Test
  public void keepsTheRightSide() {
    Trials.onModels(
        model -> {
          double[] b = rightSide(model);
          create(model).solve(new ModelSystem(model, 10), b, model.layout().newVector());
          assertArrayEquals(rightSide(model), b, "the right side");
        });
  }

  /** A right side of zero has the solution zero. */
  @Test
  public void solvesForZero() {
    Trials.onModels(
        model -> {
          double[] x = poisoned(model.layout());
          LinearSolver.Result result =
              create(model).solve(new ModelSystem(model, 10), model.layout().newVector(), x);
          assertTrue(result.succeeded(), "the solve for zero did not succeed");
          assertAtMost(0, largest(x), "the solution for zero");
        });
  }

  /** A matrix with NaN is a failed solve, not an exception, and does not spoil the next one. */
  @Test
  public void outlivesNaN() {
    Trials.onModels(
        model -> {
          LinearSolver solver = create(model);
          assertFalse(solve(solver, model, Double.NaN).result().succeeded(), "success on NaN");
          assertTrue(solve(solver, model, 10).result().succeeded(), "success after NaN");
        });
  }

  /** Two instances that take turns give the same bits: they share nothing. */
  @Test
  public void isRepeatable() {
    Trials.onModels(
        model -> {
          LinearSolver one = create(model);
          LinearSolver other = create(model);
          for (double cfl : CFL_NUMBERS) {
            assertArrayEquals(
                solve(one, model, cfl).x(),
                solve(other, model, cfl).x(),
                "the solutions of two instances");
          }
        });
  }

  /** A new instance, restored from what a used one remembers, goes on with the same bits. */
  @Test
  public void resumesExactly() {
    Trials.onModels(
        model -> {
          LinearSolver used = create(model);
          solve(used, model, 1);
          LinearSolver resumed = SavedValues.resume(used, create(model));
          assertArrayEquals(
              solve(used, model, 10).x(),
              solve(resumed, model, 10).x(),
              "the solution after resuming");
        });
  }

  private record Solve(
      LinearSolver.Result result, double[] x, int products, double trueReduction) {}

  private void onEachSolve(Consumer<Solve> check) {
    Trials.onModels(
        model -> {
          LinearSolver solver = create(model);
          for (double cfl : CFL_NUMBERS) {
            check.accept(solve(solver, model, cfl));
          }
        });
  }

  private static Solve solve(LinearSolver solver, ModelProblem model, double cfl) {
    ModelSystem system = new ModelSystem(model, cfl);
    double[] x = poisoned(model.layout());
    LinearSolver.Result result = solver.solve(system, rightSide(model), x);
    int products = system.products();
    double[] b = rightSide(model);
    double left = norm(sum(b, -1, image(system, x)), system.scales());
    return new Solve(result, x, products, left / norm(b, system.scales()));
  }

  private static double[] rightSide(ModelProblem model) {
    return residualAt(model, model.start());
  }
}
