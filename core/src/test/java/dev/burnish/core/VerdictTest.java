package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Outcome.Reason;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A solve is converged at a root, and nowhere else. */
class VerdictTest {
  private static final Stack DEFAULTS = Stack.defaults();
  private static final double ROOT_2 = Math.sqrt(2);

  /** Descent ends at a local minimum of its norm. The root is (5, 4). */
  private static final Residual TRAP =
      pair((x, y) -> x - 13 + ((5 - y) * y - 2) * y, (x, y) -> x - 29 + ((y + 1) * y - 14) * y);

  private static Residual single(DoubleUnaryOperator f) {
    return Residual.of(1, (w, r) -> r[0] = f.applyAsDouble(w[0]));
  }

  private static Residual pair(DoubleBinaryOperator f, DoubleBinaryOperator g) {
    return Residual.of(
        2,
        (w, r) -> {
          r[0] = f.applyAsDouble(w[0], w[1]);
          r[1] = g.applyAsDouble(w[0], w[1]);
        });
  }

  private static Arguments none(String name, Residual residual, double... start) {
    return Arguments.of(name, residual, start);
  }

  /** The root is that of the last unknown. */
  private static Arguments root(String name, Residual residual, double root, double... start) {
    return Arguments.of(name, residual, root, start);
  }

  static Stream<Arguments> withoutRoot() {
    return Stream.of(
        none("a huge start", single(x -> x * x + 1), 1e6),
        none("a near miss", single(x -> x * x + 1e-8), 100),
        none("an asymptote", single(x -> Math.exp(-x)), 0),
        none("a pole", single(x -> 1 / (x - 1)), 1 + 1e-15),
        none("a jump", single(x -> x - 1 + (x < 1 ? -0.5 : 0.5)), 1),
        none("a jump to the other side", single(x -> x - 1 + (x > 1 ? 0.5 : -0.5)), 1),
        none("a lopsided jump", single(x -> x - 1 + (x > 1 ? 5 : -1e-6)), 7),
        none("a large unknown", single(x -> Math.pow(x - 1e12, 2) + 1), 0),
        none("a tiny unknown", single(x -> 1e24 * x * x + 1), 1),
        none("a wave far out", single(x -> Math.sin(x) + 2), 1e9),
        none("a norm that underflows", single(x -> 1e-170 * (x * x + 1)), 3),
        none("beside a large unknown", pair((x, y) -> x - 1e17, (x, y) -> y * y + 1), 1e17, 1),
        none("tied to one", pair((x, y) -> x - 1e12, (x, y) -> y * y + 1 + (x - 1e12)), 0, 1),
        none("a small equation", pair((x, y) -> x - 1, (x, y) -> 1e-14 * (y * y + 1)), 5, 1),
        none("parallel lines", pair((x, y) -> x + y - 1, (x, y) -> x + y - 2), 1e12, 1));
  }

  static Stream<Arguments> withRoot() {
    return Stream.of(
        root("a huge start", single(x -> Math.exp(x) - 2), Math.log(2), 30),
        root("slopes beyond single precision", single(x -> Math.exp(x) - 2), Math.log(2), 200),
        root("a tiny unknown", single(x -> Math.pow(1e12 * x, 3) - 1), 1e-12, 1),
        root("a start at the root", single(x -> x * x - 2), ROOT_2, ROOT_2),
        root("a start beside it", single(x -> x * x - 2), ROOT_2, ROOT_2 + 1e-12),
        root("a local minimum on the way", TRAP, 4, 0.5, -2),
        root("beside a large unknown", pair((x, y) -> x - 1e16, (x, y) -> y * y - 4), 2, 1e16, 1),
        root("under its noise", pair((x, y) -> x * x - 2e32, (x, y) -> y * y - 4), 2, 1e16, 1),
        root(
            "a small equation",
            pair((x, y) -> 1e12 * (x * x - 2), (x, y) -> 1e-12 * (y * y - 4)),
            2,
            5,
            1));
  }

  static Stream<Arguments> withNoise() {
    return Stream.of(
        root("cancellation", single(x -> (1e8 + x) - 1e8 - 0.3), 0.3, 0),
        root("single precision", single(x -> (float) x * (float) x - 2), ROOT_2, 1));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("withoutRoot")
  void whereThereIsNoRootNoneIsClaimed(String name, Residual residual, double[] w) {
    assertThat(DEFAULTS.solve(residual, w).reason()).isIn(Reason.STALLED, Reason.STEP_LIMIT);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("withRoot")
  void theRootIsReached(String name, Residual residual, double root, double[] w) {
    assertThat(DEFAULTS.solve(residual, w).converged()).isTrue();
    assertThat(w[w.length - 1] / root).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("withNoise")
  void theNoiseOfAnEvaluationIsRoundOff(String name, Residual residual, double root, double[] w) {
    assertThat(DEFAULTS.solve(residual, w).reason()).isEqualTo(Reason.ROUND_OFF);
    assertThat(w[0]).isCloseTo(root, within(2e-7));
  }

  @Test
  void aMultipleRootAtZeroCounts() {
    double[] w = {1};
    assertThat(DEFAULTS.with("rescue_up_to", 0).solve(single(x -> x * x), w).converged()).isTrue();
    assertThat(w[0]).isCloseTo(0, within(1e-7));
  }

  @Test
  void theFloorOfAFineGridIsRoundOff() {
    double[] u = new double[5000];
    Outcome outcome = DEFAULTS.solve(new Bratu(1, u.length, 3).residual(), u);
    assertThat(outcome.reason()).isEqualTo(Reason.ROUND_OFF);
    assertThat(outcome.steps()).isLessThan(25);
    assertThat(u[u.length / 2]).isCloseTo(0.6401467, within(1e-7));
  }

  @Test
  void aGridIsSolvedFromAHugeResidual() {
    Residual residual = new Bratu(1, 200, -3).residual();
    double[] near = residual.initialState();
    double[] far = residual.initialState();
    Arrays.fill(far, 30);
    DEFAULTS.solve(residual, near);
    assertThat(DEFAULTS.solve(residual, far).converged()).isTrue();
    assertThat(far).containsExactly(near, within(1e-7));
  }

  @Test
  void aTimeStepIsSolvedFromAHugeResidual() {
    double[] w = {30};
    TimeSteps one = new TimeSteps(1, 1, 1, 0);
    DEFAULTS.march(single(Math::exp), w, one, (step, x) -> true, (number, outcome, x) -> {});
    assertThat(w[0] - 30 + Math.exp(w[0])).isCloseTo(0, within(1e-7));
  }

  @Test
  void theAbsoluteToleranceEndsASolveAndTheOutcomeHasTheNorm() {
    double[] w = {30};
    Outcome outcome = DEFAULTS.with("absolute_tolerance", 5).solve(single(x -> Math.exp(x) - 2), w);
    assertThat(outcome.reason()).isEqualTo(Reason.CONVERGED);
    assertThat(outcome.residualNorm()).isEqualTo(Math.exp(w[0]) - 2).isBetween(0.1, 5.0);
  }

  @Test
  void aResidualThatVouchesForItsNormIsJudgedByIt() {
    Residual vouching =
        new ResidualWrapper(single(x -> Math.exp(x) - 2)) {
          @Override
          public boolean isJudgedByNormAlone() {
            return true;
          }
        };
    Outcome outcome = DEFAULTS.solve(vouching, new double[] {30});
    assertThat(outcome.converged()).isTrue();
    assertThat(outcome.residualDrop()).isBetween(10.0, 11.0);
  }

  @Test
  void aStartWhoseNormOverflowsIsRefusedAsSuch() {
    assertThatThrownBy(() -> DEFAULTS.solve(single(Math::exp), new double[] {400}))
        .hasMessageContaining("too large");
  }

  @Test
  void aRescueResumesToTheSameBits() {
    // The adaptive smoother would find its own way out.
    Stack stack = DEFAULTS.with("smoother.type", "rk").with("smoothing", "source");
    assertThat(stack.with("rescue_up_to", 1).solve(TRAP, new double[] {0.5, -2}).converged())
        .isFalse();
    Solve whole = stack.prepare(TRAP);
    List<Snapshot> snapshots = new ArrayList<>();
    double[] end = {0.5, -2};
    Outcome expected = whole.run(end, (step, w) -> snapshots.add(whole.snapshot()));
    assertThat(expected.seconds()).containsKey("rescue");
    for (int back : new int[] {1, 2, 50}) {
      double[] state = new double[2];
      Snapshot saved = snapshots.get(snapshots.size() - back);
      assertThat(stack.prepare(TRAP).resume(saved, state, (step, w) -> true))
          .usingRecursiveComparison()
          .ignoringFields("seconds")
          .isEqualTo(expected);
      assertThat(state).containsExactly(end);
    }
  }

  @Test
  void aSnapshotWithOnlyTheFirstReleasesValuesResumes() {
    Residual residual = single(x -> x * x - 2);
    Solve first = DEFAULTS.prepare(residual);
    first.run(new double[] {5}, (step, w) -> step.number() < 2);
    Map<String, Double> numbers = new HashMap<>(first.snapshot().numbers());
    Map<String, double[]> arrays = new HashMap<>(first.snapshot().arrays());
    String later = "(convergence|rescue|source\\.history)\\..*";
    assertThat(numbers.keySet().removeIf(name -> name.matches(later))).isTrue();
    assertThat(arrays.keySet().removeIf(name -> name.matches(later))).isTrue();
    double[] w = {0};
    DEFAULTS.prepare(residual).resume(new Snapshot(numbers, arrays), w, (step, x) -> true);
    assertThat(w[0]).isCloseTo(ROOT_2, within(1e-9));
  }
}
