package dev.burnish.benchmarks.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.benchmarks.exact.ConicalFlow;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.spi.Kernels;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Small forms of the axisymmetric studies, held to the same ranges. */
class AxisTest {
  @Test
  void aConeHasTheShockOfTheTables() {
    assertThat(ConicalFlow.of(2, 15).angle()).isCloseTo(33.9, within(0.05));
    assertThat(ConicalFlow.of(2, 15).pressureRatio()).isCloseTo(1.566, within(0.002));
  }

  @Test
  void aPipeAConeAndADiskFollowTheory() {
    AccuracyTest.assertPassed(AxisStudies.report(new Solver(Kernels.best(), 1, List.of()), 40));
  }
}
