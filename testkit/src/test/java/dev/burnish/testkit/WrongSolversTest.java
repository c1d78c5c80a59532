package dev.burnish.testkit;

import static dev.burnish.testkit.Vectors.image;
import static dev.burnish.testkit.Vectors.norm;
import static dev.burnish.testkit.Vectors.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Factory;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSolver.Result;
import dev.burnish.spi.LinearSystem;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Linear solvers and preconditioners. */
class WrongSolversTest {
  @Test
  void soundOnesPass() {
    assertThat(reporting(result -> result)).isEmpty();
    assertThat(applyThen((x, y) -> {})).isEmpty();
  }

  @Test
  void misreportsFail() {
    assertThat(reporting(r -> new Result(r.succeeded(), r.iterations(), 0.9 * r.reduction())))
        .containsExactly("reportsItsTrueResidual");
    assertThat(reporting(r -> new Result(r.succeeded(), 1, r.reduction())))
        .containsExactly("countsItsProducts");
    assertThat(reporting(r -> new Result(true, r.iterations(), r.reduction())))
        .containsExactly("outlivesNaN");
  }

  @Test
  void reportingTheUnscaledResidualFails() {
    LinearSolver unscaled =
        (system, b, x) -> {
          double[] ones = new double[b.length];
          Arrays.fill(ones, 1);
          return jacobi(system, b, x, ones);
        };
    assertThat(solverFailures(unscaled)).containsExactly("reportsItsTrueResidual");
  }

  @Test
  void spoilingTheRightSideFails() {
    LinearSolver careless =
        (system, b, x) -> {
          Result result = jacobi(system, b, x, system.scales());
          b[0] = 0;
          return result;
        };
    assertThat(solverFailures(careless)).containsExactly("keepsTheRightSide");
  }

  @Test
  void sharingStateFails() {
    int[] solves = {0};
    LinearSolver moody =
        (system, b, x) -> {
          Result result = jacobi(system, b, x, system.scales());
          x[0] *= 1 + 1e-12 * solves[0]++;
          return result;
        };
    assertThat(solverFailures(moody)).containsExactly("isRepeatable", "resumesExactly");

    Map<Structure, Preconditioner> shared = new IdentityHashMap<>();
    assertThat(preconditionerFailures(s -> shared.computeIfAbsent(s, StandIns.Diagonal::new)))
        .containsExactly("sharesNothing");
  }

  @Test
  void wrongPreconditionersFail() {
    assertThat(applyThen((x, y) -> Arrays.setAll(y, i -> -y[i])))
        .containsExactly("approximatesTheInverse", "outlivesASingularMatrix");
    assertThat(applyThen((x, y) -> y[0] *= 1 + 0.1 * Math.abs(x[0]))).containsExactly("isLinear");
    assertThat(applyThen((x, y) -> x[0] *= 1 + 1e-9)).contains("keepsItsInputs");
  }

  @Test
  void factoringOnlyOnceFails() {
    Function<Structure, Preconditioner> lazy =
        structure ->
            new StandIns.Diagonal(structure) {
              private boolean done;

              @Override
              public void factor(BlockMatrix matrix) {
                if (!done) {
                  super.factor(matrix);
                }
                done = true;
              }
            };
    assertThat(preconditionerFailures(lazy))
        .containsExactly("outlivesASingularMatrix", "resumesExactly");
  }

  private static Result jacobi(LinearSystem system, double[] b, double[] x, double[] scales) {
    BlockMatrix matrix = system.approximate(Approximation.DOMINANT);
    Preconditioner diagonal = new StandIns.Diagonal(matrix.structure());
    diagonal.factor(matrix);
    Arrays.fill(x, 0);
    double[] r = b;
    int passes = 3;
    for (int pass = 0; pass < passes; pass++) {
      System.arraycopy(sum(x, 0.7, image(diagonal, r)), 0, x, 0, x.length);
      r = sum(b, -1, image(system, x));
    }
    double reduction = norm(r, scales) / Math.max(norm(b, scales), Double.MIN_NORMAL);
    return new Result(reduction < 0.9, passes, reduction);
  }

  private static Set<String> reporting(UnaryOperator<Result> report) {
    return solverFailures((system, b, x) -> report.apply(jacobi(system, b, x, system.scales())));
  }

  private static Set<String> solverFailures(LinearSolver solver) {
    return Verdicts.of(
        new LinearSolverContract() {
          @Override
          protected Factory<Residual, LinearSolver> factory() {
            return new Verdicts.Plain<>(residual -> solver);
          }
        });
  }

  private static Set<String> applyThen(BiConsumer<double[], double[]> mistake) {
    return preconditionerFailures(
        structure ->
            new StandIns.Diagonal(structure) {
              @Override
              public void apply(double[] x, double[] y) {
                super.apply(x, y);
                mistake.accept(x, y);
              }
            });
  }

  private static Set<String> preconditionerFailures(Function<Structure, Preconditioner> builder) {
    return Verdicts.of(
        new PreconditionerContract() {
          @Override
          protected Factory<Structure, Preconditioner> factory() {
            return new Verdicts.Plain<>(builder);
          }
        });
  }
}
