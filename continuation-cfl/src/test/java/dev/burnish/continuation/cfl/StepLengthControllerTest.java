package dev.burnish.continuation.cfl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.spi.ContinuationController.Trial;
import dev.burnish.spi.LinearSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepLengthControllerTest {
  private static Trial trial(boolean solved, double stepLength) {
    return new Trial(new LinearSolver.Result(solved, 10, 0.01), stepLength, 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "true, 1, true, 15",
    "true, 0.76, true, 15",
    "true, 0.75, true, 10",
    "true, 0.11, true, 10",
    "true, 0.1, false, 1",
    "false, 1, false, 1"
  })
  void followsThePaper(boolean solved, double stepLength, boolean accepted, double nextCfl) {
    StepLengthController controller = new StepLengthController(10, 1.5, 0.1, 0, false);
    assertThat(controller.judge(trial(solved, stepLength))).isEqualTo(accepted);
    assertThat(controller.cfl()).isEqualTo(nextCfl);
  }

  @Test
  void aSprintEndsWithATenfoldFallOrTheFirstShortStep() {
    StepLengthController free = new StepLengthController(1, 2, 0.1, 0, true);
    StepLengthController checked = new StepLengthController(1, 2, 0.1, 0, true);
    for (double stepLength : new double[] {1, 0.5, 1, 1}) {
      free.judge(trial(true, 1));
      checked.judge(trial(true, stepLength));
    }
    assertThat(free.cfl()).isEqualTo(4 * 4 * 4 * 2);
    assertThat(checked.cfl()).isEqualTo(4 * 2 * 2);
  }

  @Test
  void longStepsThatUndoEachOtherEndAtTheInitialCfl() {
    StepLengthController controller = new StepLengthController(1, 2, 0.1, 2, false);
    double highest = 0;
    for (double ratio : new double[] {2, 0.5, 2, 0.5, 2, 0.5}) {
      highest = controller.cfl();
      controller.judge(new Trial(new LinearSolver.Result(true, 10, 0.01), 1, ratio));
    }
    assertThat(highest).isEqualTo(32);
    assertThat(controller.cfl()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"6, 30, 0.25, 2", "6, 10, 0.25, 8", "6, 30, 0.7, 8", "0, 30, 0.25, 8"})
  void aShortAndCostlyStepShortensTheNextTimeStep(
      int patience, int vectors, double stepLength, double nextCfl) {
    StepLengthController controller = new StepLengthController(8, 2, 0.1, patience, false);
    controller.judge(new Trial(new LinearSolver.Result(true, vectors, 0.1), stepLength, 0.9));
    assertThat(controller.cfl()).isEqualTo(nextCfl);
  }

  @Test
  void onlyAPatienceEndsARunOfMiddlingSteps() {
    StepLengthController paper = new StepLengthController(8, 2, 0.25, 0, false);
    StepLengthController impatient = new StepLengthController(8, 2, 0.25, 3, false);
    for (int step = 0; step < 7; step++) {
      paper.judge(trial(true, 0.5));
      impatient.judge(trial(true, 0.5));
    }
    assertThat(paper.cfl()).isEqualTo(8);
    assertThat(impatient.cfl()).isEqualTo(2);
  }
}
