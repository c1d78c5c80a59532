package dev.burnish.testkit;

import static dev.burnish.testkit.Vectors.assertAtMost;
import static dev.burnish.testkit.Vectors.assertFinite;
import static dev.burnish.testkit.Vectors.largest;
import static dev.burnish.testkit.Vectors.norm;
import static dev.burnish.testkit.Vectors.residualAt;
import static dev.burnish.testkit.Vectors.sum;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Smoother;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/**
 * What a {@link Smoother} promises, tried on the {@link ModelProblem} at several block sizes, on
 * one thread and on two. Implement {@link #factory} to inherit the tests.
 */
@API(status = API.Status.STABLE)
public abstract class SmootherContract extends FactoryContract<Residual, Smoother> {
  private static final int MOST_CALLS = 20;

  /** For subclasses. */
  protected SmootherContract() {}

  /** A solution stays where it is, whatever the smoother has seen before. */
  @Test
  public void keepsASolution() {
    Trials.onModels(
        model -> {
          Smoother smoother = create(model);
          for (int call = 0; call < 2; call++) {
            double[] state = model.solution();
            smoother.smooth(state);
            assertAtMost(1e-10, largest(sum(state, -1, model.solution())), "a solution's move");
            smoother.smooth(model.start());
          }
        });
  }

  /** It halves the residual within twenty calls. */
  @Test
  public void reducesTheResidual() {
    Trials.onModels(
        model -> {
          Smoother smoother = create(model);
          double[] state = model.start();
          double[] scales = model.equationScales();
          double first = norm(residualAt(model, state), scales);
          double left = 1;
          for (int call = 0; call < MOST_CALLS && left > 0.5; call++) {
            smoother.smooth(state);
            left = norm(residualAt(model, state), scales) / first;
          }
          assertAtMost(0.5, left, "the share of the residual that is left");
        });
  }

  /** The state moves no further than {@link Residual#limit} has allowed. */
  @Test
  public void limitsItsUpdates() {
    Trials.onModels(
        model -> {
          Cautious cautious = new Cautious(model);
          double[] state = model.start();
          create(cautious).smooth(state);
          assertAtMost(
              cautious.allowed + 1e-12,
              largest(sum(state, -1, model.start())),
              "the move under Residual.limit");
        });
  }

  /** A state with NaN causes no exception, and does not spoil the next call. */
  @Test
  public void outlivesNaN() {
    Trials.onModels(
        model -> {
          Smoother smoother = create(model);
          double[] broken = model.start();
          broken[broken.length / 2] = Double.NaN;
          smoother.smooth(broken);
          double[] state = model.start();
          smoother.smooth(state);
          assertFinite(state, "a sound state, smoothed after one with NaN,");
        });
  }

  /** Two instances that take turns give the same bits: they share nothing. */
  @Test
  public void isRepeatable() {
    Trials.onModels(
        model -> {
          Smoother one = create(model);
          Smoother other = create(model);
          double[] state = model.start();
          double[] twin = model.start();
          for (int call = 0; call < 2; call++) {
            one.smooth(state);
            other.smooth(twin);
            assertArrayEquals(state, twin, "the states of two instances");
          }
        });
  }

  /** A new instance, restored from what a used one remembers, goes on with the same bits. */
  @Test
  public void resumesExactly() {
    Trials.onModels(
        model -> {
          Smoother used = create(model);
          double[] state = model.start();
          used.smooth(state);
          Smoother resumed = SavedValues.resume(used, create(model));
          double[] twin = state.clone();
          used.smooth(state);
          resumed.smooth(twin);
          assertArrayEquals(state, twin, "the state after resuming");
        });
  }

  /** Allows only short updates, and adds up what it has allowed. */
  private static final class Cautious extends ResidualWrapper {
    private static final double LONGEST = 1e-5;
    private double allowed;

    Cautious(Residual inner) {
      super(inner);
    }

    @Override
    public long limit(double[] state, double[] update, Update kind) {
      Arrays.setAll(update, i -> Math.max(-LONGEST, Math.min(LONGEST, update[i])));
      allowed += LONGEST;
      return layout().globalVertices();
    }
  }
}
