package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.standin.Completion;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The smoother and the linear solver take turns with one preconditioner. */
class SharedPreconditionerTest {
  private static final Stack DEFAULTS = Stack.defaults();
  private static final Bratu BRATU = new Bratu(2, 12, 5);

  private static int preconditionersOf(Stack stack) {
    Residual given = BRATU.residual();
    Residual residual = Completion.of(given, given::initialState, warning -> {}).residual();
    Map<Object, Object> built = new HashMap<>();
    Diagnostics diagnostics = new Diagnostics();
    stack.component(Stack.SMOOTHER).create(residual, diagnostics, built);
    stack.component(Stack.LINEAR).create(residual, diagnostics, built);
    return built.size();
  }

  @Test
  void itIsBuiltOnceIfBothSetItUpAlike() {
    assertThat(preconditionersOf(DEFAULTS)).isEqualTo(1);
    assertThat(preconditionersOf(DEFAULTS.with("linear.preconditioner.cycles", 2))).isEqualTo(2);
  }

  @Test
  void itsTimeIsThatOfWhicheverCallsIt() {
    Stack stack = DEFAULTS.with("tolerance", 1e-13);
    Map<String, Double> both = stack.solve(BRATU.residual(), new double[BRATU.points()]).seconds();
    assertThat(both.get("smoother.preconditioner")).isPositive();
    assertThat(both.get("linear.preconditioner")).isPositive();

    Outcome resting =
        stack.with("smoothing_cutoff", 10).solve(BRATU.residual(), new double[BRATU.points()]);
    assertThat(resting.smootherRuns().runs()).isZero();
    assertThat(resting.smootherShare()).isZero();
    assertThat(resting.seconds().get("linear.preconditioner")).isPositive();
  }

  @Test
  void theSmoothersShareLeavesOutThePreconditionersOwn() {
    Map<String, Double> seconds =
        Map.of("smoother", 1.0, "smoother.residual", 2.0, "linear.preconditioner.smoother", 7.0);
    Layout.Extremum worst = new Layout.Extremum(0, 0, 0);
    Outcome outcome = new Outcome(Outcome.Reason.CONVERGED, 0, 0, 0, worst, "", seconds, List.of());
    assertThat(outcome.smootherShare()).isEqualTo(0.3);
  }
}
