package dev.burnish.flow.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.SmallFlows;
import dev.burnish.flow.cases.Problems;
import dev.burnish.rans.FlowResidual;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for the angle, on a lift curve that is given. */
class LiftSearchTest {
  private LiftSearch search;

  /** So few orders leave the lift in doubt by about a quarter of its first miss. */
  @ParameterizedTest
  @ValueSource(doubles = {1.9, 2, 2.4})
  void landsOnALiftFarSteeperThanItsGuessWhileTheFlowIsRough(double steepness) {
    FlowCase flowCase = SmallFlows.airfoil("flow.target_cl=0.5").load();
    double slope = steepness * LiftSlope.of(flowCase);
    Stack stack = Stack.defaults();
    try (Processor processor = Processor.start(1, Kernels.best())) {
      FlowResidual residual =
          (FlowResidual) stack.createResidual(Problems.of(flowCase, stack.plugins(), processor));
      search =
          new LiftSearch(flowCase, residual, w -> 0.4 + slope * (search.alpha() - 2), cfl -> {});
      double[] state = residual.freestreamState();
      for (int number = 1; number <= 3; number++) {
        search.adjust(new Step(0, number, 1e-3, 2.7, 1e4, 1, true, 4), state);
      }
    }
    assertThat(search.alpha()).isCloseTo(2 + 0.1 / slope, within(1e-9));
  }
}
