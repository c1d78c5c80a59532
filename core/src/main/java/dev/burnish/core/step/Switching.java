package dev.burnish.core.step;

import dev.burnish.spi.Memory;

/** One iteration for some steps, and then another for good. */
public final class Switching implements Iteration {
  private final Iteration first;
  private final int firstSteps;
  private final Iteration then;
  private int steps;

  public Switching(Iteration first, int firstSteps, Iteration then) {
    this.first = first;
    this.firstSteps = firstSteps;
    this.then = then;
  }

  @Override
  public void begin() {
    first.begin();
    then.begin();
  }

  @Override
  public void disturb(boolean violently) {
    then.disturb(violently);
  }

  @Override
  public int patience() {
    return firstSteps + then.patience();
  }

  @Override
  public Report advance(double[] w, double[] r) {
    if (steps == firstSteps) {
      return then.advance(w, r);
    }
    Report report = first.advance(w, r);
    // A smoother that has failed would only fail again.
    steps = report.accepted() ? steps + 1 : firstSteps;
    return report;
  }

  @Override
  public void startAt(double cfl) {
    then.startAt(cfl);
  }

  @Override
  public void remember(Memory memory) {
    steps = memory.keep("steps_alone", steps);
    first.remember(memory);
    then.remember(memory);
  }
}
