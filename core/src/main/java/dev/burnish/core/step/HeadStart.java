package dev.burnish.core.step;

import dev.burnish.core.memory.RestoringMemory;
import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;

/**
 * The smoother goes ahead. Newton's step solves the paper's equation (M/Δτ)(w⁺ − wₛ) + R(w⁺) = 0,
 * but from wₛ and not from w. So none of the smoother's work is lost at a high CFL number, or in a
 * linear model that cannot move a shock.
 */
public final class HeadStart implements Smoothing {
  /** A step this short shows a spot where the linear model fails. */
  private static final double SHORT_STEP = 0.5;

  /** A smoother that has lowered the residual by less has not done the transient. */
  private static final double LEAST_GAIN = 5;

  /** Beyond this CFL number, the controller must find its own way. */
  private static final double HIGHEST_LEAP = 1e4;

  private final Layout layout;
  private final SafeSmoother smoother;
  private final double cutoff;
  private final double[] scales;
  private final double[] update;

  /** The short steps so far. The first, second, fourth and so on ask for the smoother. */
  private int shortSteps;

  private boolean wanted;

  public HeadStart(Residual residual, SafeSmoother smoother, double cutoff) {
    this.layout = residual.layout();
    this.smoother = smoother;
    this.cutoff = cutoff;
    this.scales = residual.equationScales();
    this.update = layout.newVector();
  }

  @Override
  public void begin() {
    shortSteps = 0;
    wanted = false;
  }

  @Override
  public void expire() {}

  @Override
  public boolean prepare(double[] w, double[] r, ContinuationController controller) {
    // A source would be about R over the CFL number.
    if (smoother.isNone() || !(wanted || cutoff * controller.cfl() <= 1)) {
      return false;
    }
    if (smoother.findUpdate(w, r, update)) {
      double gain = layout.norm(r, scales) / layout.norm(smoother.smoothedResidual, scales);
      layout.copy(smoother.smoothed, w);
      layout.copy(smoother.smoothedResidual, r);
      layout.clear(update);
      double earned = Math.min(HIGHEST_LEAP, controller.cfl() * gain * gain);
      if (gain >= LEAST_GAIN && earned > controller.cfl()) {
        controller.startAt(earned);
      }
    }
    return true;
  }

  @Override
  public double[] source() {
    return update;
  }

  /**
   * A step that was cut at some vertices leaves a spike there, on which the next linear solve may
   * fail. It asks ever more seldom, as the smoother may be of no help.
   */
  @Override
  public void judge(double stepLength, boolean limited) {
    wanted = (limited || stepLength < SHORT_STEP) && Integer.bitCount(++shortSteps) == 1;
  }

  @Override
  public void remember(Memory memory) {
    // The first release's default stack saved a source here.
    RestoringMemory.passOver(memory, "share", "current", "update");
    shortSteps = (int) RestoringMemory.keepIfThere(memory, "short_steps", shortSteps);
    wanted = RestoringMemory.keepIfThere(memory, "wanted", wanted ? 1 : 0) == 1;
    smoother.remember(memory);
  }
}
