package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Outcome.Reason;
import dev.burnish.spi.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Time steps of dw/dt + w² = 0, whose solution from 1 is 1/(1 + t). */
class MarchTest {
  private static final Toys.Equation DECAY = new Toys.Equation(x -> x * x, x -> 2 * x);
  private final List<Step> steps = new ArrayList<>();
  private final List<Double> levels = new ArrayList<>();

  private Outcome march(Map<String, ?> table, TimeSteps time) {
    return Stack.resolve(Toys.plugins(), table)
        .march(
            DECAY,
            new double[] {1},
            time,
            (step, w) -> steps.add(step),
            (number, outcome, w) -> levels.add(w[0]));
  }

  private double errorAtTimeOne(int order, int count) {
    assertThat(march(Map.of(), new TimeSteps(order, 1.0 / count, count, 0)).converged()).isTrue();
    return levels.get(levels.size() - 1) - 0.5;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theErrorFallsWithTheOrder(int order) {
    double ratio = errorAtTimeOne(order, 100) / errorAtTimeOne(order, 200);
    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(order, within(0.05));
  }

  @Test
  void theCflAndTheToleranceCarryOver() {
    Outcome outcome = march(Map.of(), new TimeSteps(2, 1, 3, 0));
    List<Step> newton = steps.stream().filter(step -> step.number() > 0).toList();
    for (int k = 0; k < newton.size(); k++) {
      assertThat(newton.get(k).cfl()).isEqualTo(Math.pow(4, k));
      assertThat(newton.get(k).residualDrop())
          .isCloseTo(-Math.log10(Math.max(1e-30, newton.get(k).residual())), within(1e-12));
    }
    assertThat(newton.get(newton.size() - 1).timeStep()).isEqualTo(3);
    assertThat(outcome.steps()).isEqualTo(newton.size());
  }

  @Test
  void fixedCyclesGoOnWhateverTheResidual() {
    Outcome outcome = march(Map.of(), new TimeSteps(2, 1, 4, 2));
    assertThat(outcome.reason()).isEqualTo(Reason.COMPLETED);
    assertThat(outcome.converged()).isFalse();
    assertThat(outcome.steps()).isEqualTo(8);
    assertThat(levels).hasSize(4);
  }

  @Test
  void aTimeStepThatFailsEndsTheRun() {
    assertThat(march(Map.of("max_steps", 2), new TimeSteps(2, 1, 4, 0)).reason())
        .isEqualTo(Reason.STEP_LIMIT);
    Map<String, ?> broken =
        Map.of("smoother", Map.of("type", "broken"), "linear", Map.of("type", "none"));
    assertThat(march(broken, new TimeSteps(2, 1, 4, 3)).reason()).isEqualTo(Reason.STALLED);
    assertThat(levels).isEmpty();
  }
}
