package dev.burnish.core.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class LineSearchTest {
  private static DoubleUnaryOperator lowestAt(double best) {
    return alpha -> Math.hypot(alpha - best, 0.5);
  }

  @Test
  void backtrackingTakesTheLongestStepThatDescends() {
    DoubleUnaryOperator norm = lowestAt(0.3);
    assertThat(LineSearch.backtrack(norm, norm.applyAsDouble(0))).isCloseTo(0.49, within(1e-15));
  }

  @Test
  void minimumFindsTheLowestPoint() {
    for (double best : new double[] {0.15, 0.3, 0.6, 0.8, 1}) {
      DoubleUnaryOperator norm = lowestAt(best);
      assertThat(LineSearch.minimum(norm, norm.applyAsDouble(0))).isCloseTo(best, within(1e-12));
    }
  }

  @Test
  void noDescentGivesZero() {
    assertThat(LineSearch.backtrack(alpha -> 1 + alpha, 1)).isZero();
    assertThat(LineSearch.minimum(alpha -> Double.POSITIVE_INFINITY, 1)).isZero();
  }
}
