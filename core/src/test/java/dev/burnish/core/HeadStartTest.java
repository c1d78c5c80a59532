package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.memory.RestoringMemory;
import dev.burnish.core.memory.SavingMemory;
import dev.burnish.core.step.HeadStart;
import dev.burnish.core.step.SafeSmoother;
import dev.burnish.core.step.SmootherRecord;
import dev.burnish.core.step.Smoothing;
import dev.burnish.core.step.Workspace;
import dev.burnish.spi.ContinuationController;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a smoother that goes ahead runs, and what it earns. */
class HeadStartTest {
  private static final Toys.Equation LINE = new Toys.Equation(x -> x, x -> 1);

  private final double[] w = {1};
  private final double[] r = {1};
  private final ContinuationController controller = new Toys.Steered(2);

  private static HeadStart dividingBy(double gain) {
    Workspace workspace = Workspace.of(LINE.layout());
    return new HeadStart(
        LINE, new SafeSmoother(LINE, x -> x[0] /= gain, new SmootherRecord(), workspace), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"4, 2", "8, 128", "1024, 10000"})
  void theStateMovesAndALargeGainRaisesTheCflNumber(double gain, double earned) {
    HeadStart ahead = dividingBy(gain);

    assertThat(ahead.prepare(w, r, controller)).isTrue();
    assertThat(w).containsExactly(1 / gain).isEqualTo(r);
    assertThat(ahead.source()).containsExactly(0);
    assertThat(controller.cfl()).isEqualTo(earned);
  }

  @Test
  void anUpdateThatIsDroppedMovesNothing() {
    dividingBy(1e-3).prepare(w, r, controller);
    assertThat(w).containsExactly(1).isEqualTo(r);
    assertThat(controller.cfl()).isEqualTo(2);
  }

  @Test
  void aboveTheCutoffOnlyShortStepsAskForItAndEverMoreSeldom() {
    HeadStart ahead = dividingBy(2);
    controller.startAt(100);
    assertThat(ahead.prepare(w, r, controller)).isTrue();
    controller.startAt(101);
    List<Integer> followed = new ArrayList<>();
    for (int shortStep = 1; shortStep <= 9; shortStep++) {
      ahead.judge(1, false);
      assertThat(ahead.prepare(w, r, controller)).isFalse();
      ahead.judge(0.4, false);
      if (ahead.prepare(w, r, controller)) {
        followed.add(shortStep);
      }
    }
    assertThat(followed).containsExactly(1, 2, 4, 8);
  }

  @Test
  void aViolentStartAsksForItAtAnyCflNumber() {
    HeadStart ahead = dividingBy(2);
    controller.startAt(1e6);
    ahead.expectTransient();
    assertThat(ahead.prepare(w, r, controller)).isTrue();
  }

  @Test
  void aWholeStepThatWasLimitedAsksForItToo() {
    HeadStart ahead = dividingBy(2);
    controller.startAt(1e6);
    ahead.judge(1, true);
    assertThat(ahead.prepare(w, r, controller)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"10, 8, DONE, 1.25", "10, 5, FAILED, 2", "40, 100, NOT_TRIED, 40"})
  void aWholeStepIsKeptIfMendingLeavesItLittleWorse(
      double damage, double gain, Smoothing.Mending expected, double left) {
    w[0] = r[0] = damage;
    assertThat(dividingBy(gain).mend(w, r, 1)).isEqualTo(expected);
    assertThat(w).containsExactly(left).isEqualTo(r);
  }

  @Test
  void mendingThatKeepsFailingIsTriedEverMoreSeldom() {
    HeadStart ahead = dividingBy(1);
    List<Integer> tried = new ArrayList<>();
    for (int offer = 1; offer <= 11; offer++) {
      if (ahead.mend(w, r, 0.1) == Smoothing.Mending.FAILED) {
        tried.add(offer);
      }
    }
    assertThat(tried).containsExactly(1, 2, 4, 7, 11);
  }

  @Test
  void itResumesJustAfterAShortStep() {
    HeadStart ahead = dividingBy(2);
    ahead.judge(0.4, false);
    ahead.judge(0.4, false);
    HeadStart resumed = dividingBy(2);
    SavingMemory saved = SavingMemory.of(ahead);
    RestoringMemory.into(resumed, saved.numbers(), saved.arrays());
    controller.startAt(1e6);

    assertThat(resumed.prepare(w, r, controller)).as("after the second").isTrue();
    resumed.judge(0.4, false);
    assertThat(resumed.prepare(w, r, controller)).as("after the third").isFalse();
  }
}
