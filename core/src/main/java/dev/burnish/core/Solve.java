package dev.burnish.core;

import dev.burnish.core.memory.RestoringMemory;
import dev.burnish.core.memory.SavingMemory;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.StepListener;
import org.apiguardian.api.API;

/**
 * The components of a {@link Stack}, built for one residual. One thread at a time uses it, but any
 * may {@link #cancel} it. It shares nothing with other solves, so those of different residuals can
 * run side by side.
 */
@API(status = API.Status.STABLE)
public final class Solve {
  private final SolveDriver driver;
  private final StepLoop loop;
  private final Layout layout;
  private final int length;
  private double reference;
  private volatile boolean cancelled;

  Solve(SolveDriver driver, StepLoop loop, Layout layout) {
    this.driver = driver;
    this.loop = loop;
    this.layout = layout;
    this.length = layout.newVector().length;
  }

  /**
   * Makes the tolerance and the residual's drop relative to a given norm, and not to that of the
   * starting state. A start near the solution needs this.
   *
   * @param norm a scaled norm of R, as {@link dev.burnish.spi.Step#residual} is
   * @return this solve
   */
  public Solve relativeTo(double norm) {
    reference = positive(norm, "the reference norm");
    return this;
  }

  /**
   * Sets the CFL number of the next Newton step, if the stack takes any.
   *
   * @return this solve
   */
  public Solve startAt(double cfl) {
    loop.startAt(positive(cfl, "the CFL number"));
    return this;
  }

  /**
   * Lets the residual be changed between steps.
   *
   * @return this solve
   */
  public Solve adjustedBy(Adjustment adjustment) {
    loop.adjustBy(adjustment);
    return this;
  }

  /**
   * Solves from a state. It may be called again, also after the residual's parameters have changed:
   * steps then count from 0, while the components and the CFL number carry over.
   *
   * @param state the starting state, overwritten by the last one or, after a stall or at the step
   *     limit, by the best that was seen
   * @throws BadInputException if the residual of the starting state is not finite
   */
  public Outcome run(double[] state, StepListener listener) {
    StepListener watcher = watcher(state, listener);
    driver.start(state, reference, watcher);
    return driver.finish(state, watcher);
  }

  /**
   * Saves the last step. Call it from a listener, or when the solve has returned.
   *
   * @throws IllegalStateException if the solve has not started
   */
  public Snapshot snapshot() {
    SavingMemory saved = SavingMemory.of(driver);
    return new Snapshot(saved.numbers(), saved.arrays());
  }

  /**
   * Goes on from a snapshot, to the same bits as the solve that it was taken of, given the same
   * stack, residual and number of threads. The tolerance and the limits on steps and time steps may
   * differ. Listeners see nothing twice, and the outcome counts the work from the very start.
   *
   * @param state overwritten, as by {@link #run}; its content is ignored
   * @throws BadInputException if the snapshot does not fit this solve
   */
  public Outcome resume(Snapshot snapshot, double[] state, StepListener listener) {
    StepListener watcher = watcher(state, listener);
    loop.adopt(state);
    RestoringMemory.into(driver, snapshot.numbers(), snapshot.arrays());
    driver.resume(state);
    return driver.finish(state, watcher);
  }

  /**
   * Stops this solve for good, after the step under way, as {@link Outcome.Reason#INTERRUPTED}. An
   * interrupt of the thread that solves does the same, and stays set.
   */
  public void cancel() {
    cancelled = true;
  }

  static void requireFit(double[] state, int length) {
    if (state.length != length) {
      throw new IllegalArgumentException(
          "the state has " + state.length + " entries, and the residual's layout " + length);
    }
  }

  private StepListener watcher(double[] state, StepListener listener) {
    requireFit(state, length);
    return (step, w) -> {
      boolean goesOn =
          listener.onStep(step, w) && !cancelled && !Thread.currentThread().isInterrupted();
      // A rank that stopped alone would leave the others waiting.
      return layout.ranks().holdsEverywhere(goesOn);
    };
  }

  private static double positive(double value, String name) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be above 0, not " + value);
    }
    return value;
  }
}
