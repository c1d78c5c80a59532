package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.step.Overshoot;
import dev.burnish.spi.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class OvershootTest {
  /** From just inside ±1.3917, Newton's steps on the arctangent cycle about its root. */
  private static final double NEARLY_CYCLING = 1.39;

  private static double stepLength(double cfl, DoubleUnaryOperator residual) {
    double start = residual.applyAsDouble(0);
    return Overshoot.SHORTENED.stepLength(
        cfl,
        alpha -> Math.abs(residual.applyAsDouble(alpha)),
        Math.abs(start),
        () -> start * residual.applyAsDouble(1));
  }

  @Test
  void aStepThatTurnsTheResidualRoundEndsAtTheSecantsRoot() {
    assertThat(stepLength(1e6, alpha -> 2 - 3.6 * alpha)).isCloseTo(2 / 3.6, within(1e-15));
  }

  @Test
  void otherStepsStayWhole() {
    assertThat(stepLength(10, alpha -> 2 - 3.6 * alpha)).as("in the transient").isOne();
    assertThat(stepLength(1e6, alpha -> 2 - 2.5 * alpha)).as("good enough").isOne();
    assertThat(stepLength(1e6, alpha -> 2 - 0.2 * alpha)).as("falling short").isOne();
    assertThat(stepLength(1e6, alpha -> alpha < 1 ? 2 : -1.6)).as("no better").isOne();
  }

  @Test
  void aSolveLeavesNewtonsCycleAtOnce() {
    Toys.Equation arctangent = new Toys.Equation(Math::atan, x -> 1 / (1 + x * x));
    Stack stack =
        Stack.resolve(
            Plugins.of(List.of(new Toys.Division(), new Toys.Growing())),
            Map.of("smoother", Map.of("type", Stack.NONE)));
    List<Step> steps = new ArrayList<>();
    Outcome outcome =
        stack
            .prepare(arctangent)
            .startAt(1e9)
            .run(new double[] {NEARLY_CYCLING}, (step, w) -> steps.add(step));
    assertThat(outcome.converged()).isTrue();
    assertThat(steps.get(1).stepLength()).isCloseTo(0.5, within(0.01));
    assertThat(outcome.steps()).isLessThan(4);
  }
}
