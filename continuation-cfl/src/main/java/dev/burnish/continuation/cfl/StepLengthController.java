package dev.burnish.continuation.cfl;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Memory;

/** α above 0.75: accept, and grow. α up to 0.1, or no linear solution: reject, and cut. */
final class StepLengthController implements ContinuationController {
  /**
   * The impulsive start is over once the residual has fallen to this share. Long time steps could
   * then separate a boundary layer before its turbulence has had time to grow.
   */
  private static final double END_OF_SPRINT = 0.1;

  private static final double HIGHEST_SPRINT = 500;

  private static final double WORTHWHILE_FALL = 0.9;
  private static final double HALF_STEP = 0.5;
  private static final int COSTLY_SOLVE = 20;

  private final double initial;
  private final double growth;
  private final double cut;
  private final int patience;
  private double cfl;
  private boolean sprinting;
  private double fall = 1;
  private int middlingSteps;

  /** The residual over what it was at the last worthwhile fall, and the steps since. */
  private double excess = 1;

  private int idleSteps;

  StepLengthController(double initial, double growth, double cut, int patience, boolean sprint) {
    this.initial = initial;
    this.cfl = initial;
    this.growth = growth;
    this.cut = cut;
    this.patience = patience;
    this.sprinting = sprint;
  }

  @Override
  public double cfl() {
    return cfl;
  }

  @Override
  public boolean judge(Trial trial) {
    fall *= trial.residualRatio();
    sprinting &= Cfl.isLong(trial) && fall > END_OF_SPRINT && cfl < HIGHEST_SPRINT;
    if (Cfl.failed(trial)) {
      change(cut);
      return false;
    }
    if (Cfl.isLong(trial)) {
      change(sprinting ? growth * growth : growth);
    } else if (patience > 0 && isWasteful(trial)) {
      change(trial.stepLength());
    } else if (++middlingSteps == patience) {
      // A lower CFL number hands the spot that holds α down to the smoother.
      change(Math.sqrt(cut));
    }
    restartIfCycling(trial.residualRatio());
    return true;
  }

  @Override
  public void startAt(double first) {
    cfl = Cfl.bounded(first);
    excess = 1;
    idleSteps = 0;
    middlingSteps = 0;
  }

  @Override
  public void remember(Memory memory) {
    cfl = memory.keep("cfl", cfl);
    middlingSteps = memory.keep("middling_steps", middlingSteps);
    sprinting = memory.keep("sprinting", sprinting);
    fall = memory.keep("fall", fall);
    excess = memory.keep("excess", excess);
    idleSteps = memory.keep("idle_steps", idleSteps);
  }

  /** A shorter time step goes as far as a shortened one, and its system is far easier to solve. */
  private static boolean isWasteful(Trial trial) {
    return trial.stepLength() < HALF_STEP && trial.linear().iterations() > COSTLY_SOLVE;
  }

  /** Long steps that undo each other would raise the CFL number for ever. */
  private void restartIfCycling(double residualRatio) {
    excess *= residualRatio;
    boolean progress = excess < WORTHWHILE_FALL;
    boolean cycling = !progress && ++idleSteps == 3 * patience;
    if (progress || cycling) {
      excess = 1;
      idleSteps = 0;
    }
    if (cycling) {
      cfl = Math.min(cfl, initial);
    }
  }

  private void change(double factor) {
    cfl = Cfl.bounded(cfl * factor);
    middlingSteps = 0;
  }
}
