package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Outcome.Reason;
import dev.burnish.core.step.SafeSmoother;
import dev.burnish.core.step.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StackTest {
  private static final Toys.Equation CUBE = new Toys.Equation(x -> x * x * x - 5, x -> 3 * x * x);
  private final double[] state = {10};

  private static Stack stack(Map<String, ?> table) {
    return Stack.resolve(Toys.plugins(), table);
  }

  private Outcome solve(Toys.Equation equation, Map<String, ?> table) {
    return stack(table).solve(equation, state, (step, w) -> true);
  }

  @Test
  void convergesAndCountsItsWork() {
    Outcome outcome = solve(CUBE, Map.of());
    assertThat(outcome.reason()).isEqualTo(Reason.CONVERGED);
    assertThat(state[0]).isCloseTo(Math.cbrt(5), within(1e-7));
    assertThat(outcome.residualDrop()).isGreaterThanOrEqualTo(10);
    assertThat(outcome.krylovVectors()).isEqualTo(outcome.steps()).isPositive();
    assertThat(outcome.seconds()).containsKeys("residual", "linear", "smoother");
  }

  @Test
  void roundOffCountsAsConverged() {
    Outcome outcome = solve(CUBE, Map.of("tolerance", 1e-300));
    assertThat(outcome.reason()).isEqualTo(Reason.ROUND_OFF);
    assertThat(outcome.converged()).isTrue();
    assertThat(state[0]).isCloseTo(Math.cbrt(5), within(1e-15));
  }

  @Test
  void withNoSolutionItStallsAndKeepsTheBestState() {
    List<Double> norms = new ArrayList<>();
    Outcome outcome =
        stack(Map.of())
            .solve(
                new Toys.Equation(x -> x * x + 1, x -> 2 * x),
                state,
                (step, w) -> norms.add(step.residual()));
    assertThat(outcome.reason()).isEqualTo(Reason.STALLED);
    assertThat(state[0] * state[0] + 1)
        .isEqualTo(Collections.min(norms))
        .isLessThan(norms.get(norms.size() - 1));
    assertThat(outcome.limiter()).contains("line search");
  }

  @Test
  void stopsAtTheStepLimitOrWhenAListenerSays() {
    assertThat(solve(CUBE, Map.of("max_steps", 2)).reason()).isEqualTo(Reason.STEP_LIMIT);
    Outcome outcome = stack(Map.of()).solve(CUBE, state, (step, w) -> step.number() < 1);
    assertThat(outcome.reason()).isEqualTo(Reason.INTERRUPTED);
    assertThat(outcome.steps()).isEqualTo(1);
  }

  @Test
  void aSmoothersNanNeverReachesTheState() {
    Map<String, Object> broken = Map.of("type", "broken");
    Outcome alone = solve(CUBE, Map.of("smoother", broken, "linear", Map.of("type", "none")));
    assertThat(alone.reason()).isEqualTo(Reason.STALLED);
    assertThat(alone.limiter()).contains("smoother");
    assertThat(state).containsExactly(10);
    assertThat(solve(CUBE, Map.of("smoother", broken)).converged()).isTrue();
  }

  @Test
  void theUpdateOfASmootherThatBlowsUpIsShortenedOrDropped() {
    Toys.Equation line = new Toys.Equation(x -> x, x -> 1);
    double[] one = {1};
    Diagnostics diagnostics = new Diagnostics();
    for (double[] proposedAndKept : new double[][] {{-0.5, -0.5}, {-5, -2}, {1e3, 0}, {0, 0}}) {
      double[] update = {0};
      new SafeSmoother(
              line,
              w -> w[0] += proposedAndKept[0],
              diagnostics.smoothing(),
              Workspace.of(line.layout()))
          .findUpdate(one, one, update);
      assertThat(update[0]).isCloseTo(proposedAndKept[1], within(1e-12));
    }
    assertThat(diagnostics.smootherRuns()).isEqualTo(new Outcome.SmootherRuns(4, 2, 1));
  }

  @Test
  void resolvedSettingsResolveToThemselves() {
    Map<String, Object> settings = stack(Map.of("controller", Map.of("growth", 3))).settings();
    assertThat(settings).containsEntry("controller", Map.of("type", "step-length", "growth", 3.0));
    assertThat(stack(settings).settings()).isEqualTo(settings);
  }

  @Test
  void mistakesNameTheKeyAndTheNearestChoice() {
    assertThatThrownBy(() -> stack(Map.of("controller", Map.of("grouth", 2))))
        .hasMessageStartingWith("controller.grouth: unknown key")
        .hasMessageContaining("did you mean \"growth\"");
    assertThatThrownBy(() -> stack(Map.of("smoother", Map.of("type", "adaptiv"))))
        .hasMessageStartingWith(
            "smoother.type: no smoother is named \"adaptiv\"; did you mean \"adaptive\"");
    assertThatThrownBy(() -> stack(Map.of("preset", "papers")))
        .hasMessageContaining("did you mean \"paper\"");
    assertThatThrownBy(() -> stack(Map.of("max_steps", 2.5)))
        .hasMessageStartingWith("max_steps: must be a whole number");
    assertThatThrownBy(() -> stack(Map.of("smoother", "rk")))
        .hasMessageContaining("set smoother.type");
  }

  @Test
  void twoPluginsWithOneNameAreRefused() {
    assertThatThrownBy(() -> Plugins.of(List.of(new Toys.Division(), new Toys.Division())))
        .hasMessageContaining("two plugins offer a linear solver named \"gmres\"");
  }
}
