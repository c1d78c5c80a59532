package dev.burnish.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.Outcome;
import dev.burnish.core.Solve;
import dev.burnish.core.Stack;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A slow unknown that runs away, as a separation does, and a fast one that follows it. */
class DriftTest {
  private static final Stack STACK =
      Stack.defaults().with("smoother.type", "none").with("rescue_up_to", 0);

  private record Runaway(Layout layout, boolean isJudgedByNormAlone) implements Residual {
    Runaway(boolean vouches) {
      this(Layout.local(Processor.start(1, Kernels.SCALAR), 2, 1), vouches);
    }

    @Override
    public void evaluate(double[] w, double[] r) {
      r[0] = -0.01 * (0.01 + w[0] * w[0]) * (1 - w[0]);
      r[1] = w[1] - w[0] * w[0];
    }

    @Override
    public void pseudoTimeDiagonal(double[] w, double[] diagonal) {
      Arrays.fill(diagonal, 1);
    }
  }

  @Test
  void stridesReachTheRootInFarFewerSteps() {
    double[] w = new double[2];
    Outcome striding = STACK.prepare(new Runaway(true)).run(w, (step, state) -> true);
    Outcome creeping = STACK.prepare(new Runaway(false)).run(new double[2], (step, state) -> true);

    assertThat(striding.converged()).isTrue();
    assertThat(w[0]).isBetween(1 - 1e-6, 1 + 1e-6);
    assertThat(striding.steps()).isLessThan(creeping.steps() / 2);
  }

  @Test
  void aSolveResumesAmidStridesToTheSameBits() {
    double[] whole = new double[2];
    Outcome unbroken = STACK.prepare(new Runaway(true)).run(whole, (step, state) -> true);
    Solve first = STACK.prepare(new Runaway(true));
    assertThat(first.run(new double[2], (step, state) -> step.stepLength() <= 1).converged())
        .isFalse();
    double[] w = new double[2];
    Outcome resumed =
        STACK.prepare(new Runaway(true)).resume(first.snapshot(), w, (step, state) -> true);

    assertThat(w).containsExactly(whole);
    assertThat(resumed.steps()).isEqualTo(unbroken.steps());
  }
}
