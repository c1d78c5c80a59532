package dev.burnish.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.ContinuationController.Trial;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.Residual;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/**
 * What a {@link ContinuationController} promises, tried on made-up steps. Implement {@link
 * #factory} to inherit the tests.
 */
@API(status = API.Status.STABLE)
public abstract class ControllerContract extends FactoryContract<Residual, ContinuationController> {
  private static final LinearSolver.Result SOLVED = new LinearSolver.Result(true, 5, 1e-3);
  private static final Trial GOOD = new Trial(SOLVED, 1, 0.3);
  private static final Trial NO_DESCENT = new Trial(SOLVED, 0, 1);
  private static final Trial UNSOLVED = new Trial(new LinearSolver.Result(false, 100, 1), 0, 1);

  /** For subclasses. */
  protected ControllerContract() {}

  /** It accepts full steps that lower the residual, and after twenty its CFL number is higher. */
  @Test
  public void growsAfterGoodSteps() {
    onController(
        controller -> {
          double first = controller.cfl();
          for (int step = 0; step < 20; step++) {
            assertTrue(controller.judge(GOOD), "a good step was rejected");
          }
          assertTrue(controller.cfl() > first, "the CFL number did not grow from " + first);
        });
  }

  /** It rejects a step of no length, and lowers the CFL number, or the step would come again. */
  @Test
  public void retreatsAfterAFailure() {
    for (Trial failure : List.of(NO_DESCENT, UNSOLVED)) {
      onController(
          controller -> {
            double first = controller.cfl();
            assertFalse(controller.judge(failure), "it accepted " + failure);
            assertTrue(controller.cfl() < first, "the CFL number did not fall from " + first);
          });
    }
  }

  /** The CFL number stays positive and finite, even after thousands of like steps. */
  @Test
  public void staysPositiveAndFinite() {
    List<Trial> trials = new ArrayList<>(mixedTrials());
    trials.addAll(Collections.nCopies(3000, GOOD));
    trials.addAll(Collections.nCopies(3000, UNSOLVED));
    onController(
        controller -> {
          for (Trial trial : trials) {
            controller.judge(trial);
            double cfl = controller.cfl();
            assertTrue(cfl > 0 && Double.isFinite(cfl), () -> "the CFL number became " + cfl);
          }
        });
  }

  /** Two instances that take turns agree, however often one is asked for its CFL number. */
  @Test
  public void isRepeatable() {
    Trials.onModel(
        1,
        1,
        model -> {
          ContinuationController one = create(model);
          ContinuationController other = create(model);
          for (Trial trial : mixedTrials()) {
            assertEquals(one.cfl(), one.cfl(), "the CFL number, asked for twice");
            assertAgree(one, other, trial);
          }
        });
  }

  /** A new instance, restored from what a used one remembers, goes on with the same bits. */
  @Test
  public void resumesExactly() {
    Trials.onModel(
        1,
        1,
        model -> {
          ContinuationController used = create(model);
          for (Trial trial : mixedTrials()) {
            ContinuationController resumed = SavedValues.resume(used, create(model));
            assertAgree(used, resumed, trial);
            assertEquals(used.cfl(), resumed.cfl(), "the CFL number after resuming");
          }
        });
  }

  private static void assertAgree(
      ContinuationController one, ContinuationController other, Trial trial) {
    double cfl = one.cfl();
    boolean accepted = one.judge(trial);
    assertEquals(cfl, other.cfl(), "the CFL numbers of two instances");
    assertEquals(accepted, other.judge(trial), "the verdicts of two instances");
  }

  private void onController(Consumer<ContinuationController> check) {
    Trials.onModel(1, 1, model -> check.accept(create(model)));
  }

  /** Returns runs of like steps, since a controller may count those. */
  private static List<Trial> mixedTrials() {
    Random random = new Random(1);
    List<Trial> trials = new ArrayList<>();
    for (int run = 0; run < 8; run++) {
      trials.addAll(Collections.nCopies(1 + random.nextInt(8), GOOD));
      for (int left = 1 + random.nextInt(12); left > 0; left--) {
        trials.add(new Trial(SOLVED, 0.2 + 0.5 * random.nextDouble(), 0.5 + random.nextDouble()));
      }
      trials.add(run % 2 == 0 ? NO_DESCENT : UNSOLVED);
    }
    return trials;
  }
}
