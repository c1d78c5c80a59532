package dev.burnish.core.window;

import static dev.burnish.core.memory.RestoringMemory.keepIfThere;

import dev.burnish.spi.Memory;
import dev.burnish.spi.Resumable;

/** Says which slow steps may have a window: ever fewer, while windows bring nothing. */
final class Turns implements Resumable {
  /** So many windows are tried at once while the residual does not halve. */
  private static final int PATIENCE = 4;

  /** The residual at the last slow step, and at the last one that had halved it; 0 before any. */
  private double latest;

  private double milestone;

  private int fruitless;

  /** Slow steps to pass over. */
  private int pause;

  void begin() {
    latest = 0;
    milestone = 0;
    pause = 0;
  }

  /** Takes the residual's norm before a slow step. */
  boolean isDue(double norm) {
    // A window leaves a jump at its rim. Until the rest has answered, another would overshoot.
    boolean waiting = latest > 0 && norm > 2 * latest;
    latest = norm;
    if (milestone == 0 || norm < milestone / 2) {
      milestone = norm;
      fruitless = 0;
    }
    boolean due = pause == 0 && !waiting;
    pause = Math.max(0, pause - 1);
    return due;
  }

  void note(boolean solved) {
    fruitless += solved ? 1 : PATIENCE;
    pause = fruitless < PATIENCE ? 0 : fruitless;
  }

  @Override
  public void remember(Memory memory) {
    latest = keepIfThere(memory, "latest", latest);
    milestone = keepIfThere(memory, "milestone", milestone);
    fruitless = (int) keepIfThere(memory, "fruitless", fruitless);
    pause = (int) keepIfThere(memory, "pause", pause);
  }
}
