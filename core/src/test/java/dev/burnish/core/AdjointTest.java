package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Sparsity;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adjoints of equations that offer little. */
class AdjointTest {
  private static final Stack DEFAULTS = Stack.defaults();

  @Test
  void givesTheSensitivitiesOfOwnEquations() {
    Function<double[], Residual> circleAndLine =
        p ->
            Residual.of(
                2,
                (w, r) -> {
                  r[0] = w[0] * w[0] + w[1] * w[1] - p[0] * p[0];
                  r[1] = w[1] - p[1] * w[0];
                });
    double[] p = {5, 0.75};
    double[] w = {1, 1};
    Stack stack = Stack.defaults();
    stack.solve(circleAndLine.apply(p), w);
    double[] slopes = Sensitivities.of(stack, circleAndLine, (x, q) -> x[0] + q[1], w, p);
    // There x = p[0] / sqrt(1 + p[1]²).
    assertThat(slopes).containsExactly(new double[] {0.8, 1 - 1.92}, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "preset, default",
    "preset, paper",
    "preset, rk",
    "linear.preconditioner.type, ilu",
    "linear.preconditioner.type, line",
    "linear.preconditioner.type, gauss-seidel",
    "linear.preconditioner.type, none",
  })
  void eachStackSolvesTheTransposedSystem(String key, String value) {
    try (Processor processor = Processor.start(2, Kernels.SCALAR)) {
      Diffusion problem =
          new Diffusion(Layout.local(processor, 3, Diffusion.SIDE * Diffusion.SIDE));
      double[] w = problem.solution();
      double[] b = new Random(1).doubles(w.length, -1, 1).toArray();
      double[] adjoint = new double[w.length];
      Adjoint.Result result =
          new Adjoint(DEFAULTS.with(key, value), problem, w)
              .solve(b, adjoint, 1e-10, soFar -> true);
      assertThat(result.converged()).as(result.toString()).isTrue();
      // The stored matrix is J itself, so only its transpose solves this at once.
      assertThat(result.krylovVectors()).isLessThan(value.equals("ilu") ? 15 : 500);

      double[] v = new Random(2).doubles(w.length, -1, 1).toArray();
      double product = 0;
      for (double step : new double[] {1e-4, -1e-4}) {
        double[] r = new double[w.length];
        problem.evaluate(
            IntStream.range(0, w.length).mapToDouble(i -> w[i] + step * v[i]).toArray(), r);
        product += dot(adjoint, r) / (2 * step);
      }
      assertThat(product).isCloseTo(dot(b, v), within(1e-5));
    }
  }

  @Test
  void takesTheTransposeThatAResidualOffers() {
    int[] products = {0};
    Residual offering =
        new ResidualWrapper(Residual.of(2, AdjointTest::triangular)) {
          @Override
          public Operator linearizeTransposed(double[] state) {
            return (x, y) -> {
              products[0]++;
              y[0] = 2 * x[0];
              y[1] = 3 * x[0] + x[1];
            };
          }
        };
    double[] adjoint = new double[2];
    new Adjoint(DEFAULTS, offering, new double[2])
        .solve(new double[] {2, 1}, adjoint, 1e-13, soFar -> true);
    assertThat(adjoint).containsExactly(new double[] {1, -2}, within(1e-12));
    assertThat(products[0]).isPositive();
  }

  @Test
  void refusesAPatternThatLacksACouplingAndASingularJacobian() {
    Residual narrow = Residual.of(Sparsity.ofEdges(2, new int[0]), 1, AdjointTest::triangular);
    assertThatThrownBy(
            () ->
                Sensitivities.of(
                    DEFAULTS, p -> narrow, (w, p) -> w[0], new double[2], new double[1]))
        .hasMessageContaining("sparsity pattern lacks");
    Residual flat = Residual.of(2, (w, r) -> r[0] = r[1] = w[0] + w[1]);
    assertThatThrownBy(
            () ->
                Sensitivities.of(DEFAULTS, p -> flat, (w, p) -> w[0], new double[2], new double[1]))
        .hasMessageContaining("may be singular");
  }

  private static void triangular(double[] w, double[] r) {
    r[0] = 2 * w[0] + 3 * w[1];
    r[1] = w[1];
  }

  private static double dot(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
  }
}
