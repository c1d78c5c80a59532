package dev.burnish.continuation.cfl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.spi.ContinuationController.Trial;
import dev.burnish.spi.LinearSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerControllerTest {
  @ParameterizedTest
  @CsvSource({
    "true, 1, 0.5, true, 60",
    "true, 0.5, 0.5, true, 40",
    "true, 0.5, 2, true, 2.5",
    "true, 1, 0, true, 100",
    "true, 1, 100, true, 1",
    "true, 0.1, 0.5, false, 1",
    "false, 0, 1, false, 1"
  })
  void theCflFollowsTheResidualWithinBounds(
      boolean solved, double stepLength, double ratio, boolean accepted, double cfl) {
    SerController controller = new SerController(10, new SerController.Law(2, 1.5, 10, 0.1));
    assertThat(
            controller.judge(new Trial(new LinearSolver.Result(solved, 1, 0), stepLength, ratio)))
        .isEqualTo(accepted);
    assertThat(controller.cfl()).isCloseTo(cfl, within(1e-12));
  }
}
