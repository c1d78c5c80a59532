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
 *
 * <p>It also follows a step that the line search would shorten. As a rule that step is right but
 * for a few spots, as at the front of a growing separation, which the smoother mends.
 */
public final class HeadStart implements Smoothing {
  /** A step this short shows a spot where the linear model fails. */
  private static final double SHORT_STEP = 0.5;

  /** A smoother that has lowered the residual by less has not done the transient. */
  private static final double LEAST_GAIN = 5;

  /** Beyond this CFL number, the controller must find its own way. */
  private static final double HIGHEST_LEAP = 1e4;

  /** A step that raises the residual by more is past mending. */
  private static final double MOST_DAMAGE = 30;

  /** The residual of a transient may rise, so a mended step may raise it by this much. */
  private static final double MOST_RISE = 1.5;

  private final Layout layout;
  private final SafeSmoother smoother;
  private final double cutoff;
  private final double[] scales;
  private final double[] update;

  /**
   * The steps so far that were short or limited. The first, second, fourth and so on ask for the
   * smoother.
   */
  private int troubledSteps;

  private boolean wanted;

  /** Mendings that have failed in a row. */
  private int failures;

  /** Offers to pass over before the next is tried. */
  private int pause;

  public HeadStart(Residual residual, SafeSmoother smoother, double cutoff) {
    this.layout = residual.layout();
    this.smoother = smoother;
    this.cutoff = cutoff;
    this.scales = residual.equationScales();
    this.update = layout.newVector();
  }

  @Override
  public void begin() {
    troubledSteps = 0;
    failures = 0;
    pause = 0;
    wanted = false;
  }

  @Override
  public void expire() {}

  @Override
  public void expectTransient() {
    begin();
    wanted = true;
  }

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

  @Override
  public boolean mends() {
    return !smoother.isNone();
  }

  @Override
  public Mending mend(double[] w, double[] r, double before) {
    if (!(layout.norm(r, scales) < MOST_DAMAGE * before)) {
      return Mending.NOT_TRIED;
    }
    if (pause > 0) {
      pause--;
      return Mending.NOT_TRIED;
    }
    if (smoother.mend(w, r, MOST_RISE * before)) {
      failures = 0;
      wanted = false;
      return Mending.DONE;
    }
    pause = failures++;
    return Mending.FAILED;
  }

  /**
   * A step that was cut at some vertices leaves a spike there, on which the next linear solve may
   * fail. It asks ever more seldom, as the smoother may be of no help.
   */
  @Override
  public void judge(double stepLength, boolean limited) {
    wanted = (limited || stepLength < SHORT_STEP) && Integer.bitCount(++troubledSteps) == 1;
  }

  @Override
  public void remember(Memory memory) {
    // The first release's default stack saved a source here.
    RestoringMemory.passOver(memory, "share", "current", "update");
    troubledSteps = (int) RestoringMemory.keepIfThere(memory, "short_steps", troubledSteps);
    wanted = RestoringMemory.keepIfThere(memory, "wanted", wanted ? 1 : 0) == 1;
    failures = (int) RestoringMemory.keepIfThere(memory, "failed_mendings", failures);
    pause = (int) RestoringMemory.keepIfThere(memory, "pause", pause);
    smoother.remember(memory);
  }
}
