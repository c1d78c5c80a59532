package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.standin.Completion;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Residuals that offer little, under the real plugins. */
class StandInsTest {
  private static final Stack DEFAULTS = Stack.defaults();

  private static Diffusion diffusion(int blockSize) {
    return new Diffusion(
        Layout.local(
            Processor.start(1, Kernels.SCALAR), blockSize, Diffusion.SIDE * Diffusion.SIDE));
  }

  private static Outcome assertSolves(Stack stack, Diffusion problem) {
    double[] w = problem.initialState();
    Outcome outcome = stack.solve(problem, w);
    assertThat(outcome.converged()).as(outcome.toString()).isTrue();
    assertThat(w).containsExactly(problem.solution(), within(1e-6));
    return outcome;
  }

  private static Stream<String> names(String kind) {
    return Objects.requireNonNull(Plugins.discover().catalogue().get(kind)).stream()
        .map(Factory::name);
  }

  static Stream<Arguments> components() {
    return Stream.concat(
        names("smoother").map(name -> Arguments.of("smoother.type", name)),
        names("preconditioner").map(name -> Arguments.of("linear.preconditioner.type", name)));
  }

  @ParameterizedTest
  @MethodSource("components")
  void aPatternGivesEveryComponent(String key, String name) {
    assertSolves(DEFAULTS.with(key, name), diffusion(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 9})
  void anyBlockSizeWorksOnTwoThreads(int blockSize) {
    try (Processor processor = Processor.start(2, Kernels.best())) {
      assertSolves(
          DEFAULTS,
          new Diffusion(Layout.local(processor, blockSize, Diffusion.SIDE * Diffusion.SIDE)));
    }
  }

  @Test
  void linesFollowTheStrongCouplings() {
    Diffusion problem = diffusion(3);
    int[] lineStarts =
        Completion.of(problem, problem::initialState, warning -> {})
            .residual()
            .structure()
            .lineStarts();
    assertThat(lineStarts.length - 1).isLessThan(2 * Diffusion.SIDE);
    int byLines =
        assertSolves(DEFAULTS.with("linear.preconditioner.type", "line"), problem).krylovVectors();
    int byPoints =
        assertSolves(DEFAULTS.with("linear.preconditioner.type", "point"), problem).krylovVectors();
    assertThat(byLines).isLessThan(byPoints / 3);
  }

  @Test
  void coarseLevelsSpeedUpASmootherAlone() {
    Stack alone =
        DEFAULTS
            .with("preset", "multigrid")
            .with("smoother.smoother.preconditioner.type", "point")
            .with("max_steps", 60);
    Diffusion problem = diffusion(1);
    double with = alone.solve(problem, problem.initialState()).residualDrop();
    double without =
        alone
            .with("smoother.coarse_levels", 0)
            .solve(problem, problem.initialState())
            .residualDrop();
    assertThat(with).isGreaterThan(without + 1);
  }

  @Test
  void theColouredJacobianIsTheProduct() {
    Diffusion problem = diffusion(3);
    Residual whole = Completion.of(problem, problem::initialState, warning -> {}).residual();
    BlockMatrix matrix = new BlockMatrix(whole.structure());
    double[] w = problem.solution();
    whole.approximateJacobian(w, Approximation.CLOSE, matrix);
    double[] product = whole.layout().newVector();
    whole.linearize(w).apply(w, product);
    Sparsity pattern = whole.sparsity();
    for (int i = 0; i < w.length; i++) {
      double sum = 0;
      for (int e = pattern.rowStarts()[i / 3]; e < pattern.rowStarts()[i / 3 + 1]; e++) {
        for (int c = 0; c < 3; c++) {
          sum += matrix.values()[(e * 3 + c) * 3 + i % 3] * w[pattern.columns()[e] * 3 + c];
        }
      }
      assertThat(sum).isCloseTo(product[i], within(1e-5));
    }
  }

  @Test
  void aResidualsOwnProductSurvivesTheDifferences() {
    Residual forgetful =
        new ResidualWrapper(Residual.of(1, (w, r) -> r[0] = w[0] * w[0] - 2)) {
          private double last;

          @Override
          public void evaluate(double[] state, double[] residual) {
            last = state[0];
            super.evaluate(state, residual);
          }

          @Override
          public Operator linearize(double[] state) {
            last = state[0];
            return (x, y) -> y[0] = 2 * last * x[0];
          }
        };
    double[] w = {3};
    Residual whole = Completion.of(forgetful, () -> w, warning -> {}).residual();
    Operator product = whole.linearize(w);
    whole.approximateJacobian(w, Approximation.CLOSE, new BlockMatrix(whole.structure()));
    double[] y = {0};
    product.apply(new double[] {1}, y);
    assertThat(y).containsExactly(6);
  }

  private static Arguments system(
      String name, BiConsumer<double[], double[]> function, double... start) {
    return Arguments.of(name, function, start);
  }

  static Stream<Arguments> smallSystems() {
    return Stream.of(
        system("a flat start", (w, r) -> r[0] = w[0] * w[0] - 2, 0),
        system("a falling function", (w, r) -> r[0] = Math.cos(w[0]) - w[0], 10),
        system("where Newton diverges", (w, r) -> r[0] = Math.atan(w[0] - 1), 50),
        system("the edge of the domain", (w, r) -> r[0] = Math.sqrt(-w[0]) - 2, 0),
        system("a tiny unknown", (w, r) -> r[0] = Math.log(w[0] * 1e7), 1e-6),
        system("a huge residual", (w, r) -> r[0] = 1e15 * (w[0] * w[0] - 1e12), 1),
        system(
            "no diagonal",
            (w, r) -> {
              r[0] = w[1] - 1;
              r[1] = Math.exp(w[0]) - 3;
            },
            0,
            0),
        system(
            "a circle and a line",
            (w, r) -> {
              r[0] = w[0] * w[0] + w[1] * w[1] - 4;
              r[1] = w[0] - w[1];
            },
            1,
            0),
        system(
            "Rosenbrock",
            (w, r) -> {
              r[0] = 10 * (w[1] - w[0] * w[0]);
              r[1] = 1 - w[0];
            },
            -1.2,
            1),
        system(
            "Powell's badly scaled",
            (w, r) -> {
              r[0] = 1e4 * w[0] * w[1] - 1;
              r[1] = Math.exp(-w[0]) + Math.exp(-w[1]) - 1.0001;
            },
            0,
            1),
        system(
            "the helical valley",
            (w, r) -> {
              r[0] = 10 * (w[2] - 5 * Math.atan2(w[1], w[0]) / Math.PI);
              r[1] = 10 * (Math.hypot(w[0], w[1]) - 1);
              r[2] = w[2];
            },
            -1,
            0.1,
            0),
        system(
            "Powell's singular",
            (w, r) -> {
              r[0] = w[0] + 10 * w[1];
              r[1] = Math.sqrt(5) * (w[2] - w[3]);
              r[2] = Math.pow(w[1] - 2 * w[2], 2);
              r[3] = Math.sqrt(10) * Math.pow(w[0] - w[3], 2);
            },
            3,
            -1,
            0,
            1),
        system(
            "a dense system",
            (w, r) -> {
              double mean = Arrays.stream(w).average().orElseThrow();
              Arrays.setAll(r, i -> w[i] - Math.cos(mean * i / w.length));
            },
            new double[400]),
        system(
            "too large to try",
            (w, r) -> Arrays.setAll(r, i -> (3 - 2 * w[i]) * w[i] - (i > 0 ? w[i - 1] : 0) + 1),
            filled(20_001, -1)));
  }

  private static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("smallSystems")
  void aFunctionAloneIsSolved(String name, BiConsumer<double[], double[]> function, double[] w) {
    double[] before = new double[w.length];
    double[] after = new double[w.length];
    function.accept(w, before);
    Outcome outcome = DEFAULTS.solve(Residual.of(w.length, function), w);
    function.accept(w, after);
    assertThat(outcome.converged()).as(outcome.toString()).isTrue();
    assertThat(Arrays.stream(after).map(Math::abs).sum())
        .isLessThan(1e-8 * Arrays.stream(before).map(Math::abs).sum());
  }

  @Test
  void aFunctionAloneStepsThroughTime() {
    double[] w = {1, 0};
    Residual oscillator =
        Residual.of(
            2,
            (x, r) -> {
              r[0] = -x[1];
              r[1] = x[0];
            });
    DEFAULTS.march(
        oscillator,
        w,
        new TimeSteps(2, 0.01, 100, 0),
        (step, x) -> true,
        (number, outcome, x) -> {});
    assertThat(w).containsExactly(new double[] {Math.cos(1), -Math.sin(1)}, within(2e-4));
  }

  @Test
  void callersKeepTheirOwnNumbering() {
    Diffusion problem = diffusion(2);
    double[] w = problem.solution().clone();
    w[2 * 77 + 1] += 1;
    double[] start = w.clone();
    Outcome outcome = DEFAULTS.solve(problem, w, (step, seen) -> !Arrays.equals(seen, start));
    assertThat(outcome.steps()).isZero();
    assertThat(outcome.worst().vertex()).isEqualTo(77);

    double[] whole = problem.initialState();
    DEFAULTS.prepare(problem).run(whole, (step, seen) -> true);
    Solve first = DEFAULTS.prepare(problem);
    double[] half = problem.initialState();
    first.run(half, (step, seen) -> step.number() < 3);
    assertThat(first.snapshot().state()).isEqualTo(half);
    DEFAULTS.prepare(problem).resume(first.snapshot(), w, (step, seen) -> true);
    assertThat(w).isEqualTo(whole);
  }

  @Test
  void mistakesAreNamed() {
    Residual logarithms = Residual.of(3, (w, r) -> Arrays.setAll(r, i -> Math.log(w[i])));
    assertThatThrownBy(() -> DEFAULTS.solve(logarithms, new double[] {1, 1, -1}))
        .hasMessageContaining("not finite, in equation 0 of vertex 2");
    assertThatThrownBy(() -> DEFAULTS.solve(logarithms, new double[2]))
        .hasMessageContaining("2 entries");
    assertThatThrownBy(() -> Sparsity.ofEdges(3, new int[] {0, 3}))
        .hasMessageContaining("vertex 3");
  }
}
