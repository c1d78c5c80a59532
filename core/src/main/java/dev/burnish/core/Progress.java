package dev.burnish.core;

import dev.burnish.core.step.Iteration;
import dev.burnish.core.step.Iteration.Limiter;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Remembers the best state and the last steps, and tells a stall from slow progress. */
final class Progress {
  private static final int RECENT_STEPS = 30;
  private static final int MOST_REJECTIONS_IN_A_ROW = 20;
  private static final double WORTHWHILE_FALL = 0.8;
  private static final List<Limiter> LIMITERS = List.of(Limiter.values());

  private final int patience;
  private final Layout layout;
  private final double[] bestState;
  private final Limiter[] recentLimiters = new Limiter[RECENT_STEPS];
  private double bestNorm;
  private double milestone;
  private int stepsSinceMilestone;
  private int rejectionsInARow;
  private boolean moved;

  Progress(int patience, Layout layout) {
    this.patience = patience;
    this.layout = layout;
    this.bestState = layout.newVector();
    Arrays.fill(recentLimiters, Limiter.NOTHING);
  }

  void begin(double[] start, double norm) {
    layout.copy(start, bestState);
    Arrays.fill(recentLimiters, Limiter.NOTHING);
    bestNorm = norm;
    milestone = norm;
    stepsSinceMilestone = 0;
    rejectionsInARow = 0;
    moved = false;
  }

  /** Notes that the equations have changed, so that no earlier state is a candidate. */
  void rebase(double[] w, double norm) {
    layout.copy(w, bestState);
    bestNorm = norm;
    milestone = Math.max(milestone, norm);
  }

  void remember(Memory memory) {
    memory.keep("best_state", bestState);
    bestNorm = memory.keep("best_norm", bestNorm);
    milestone = memory.keep("milestone", milestone);
    stepsSinceMilestone = memory.keep("steps_since_milestone", stepsSinceMilestone);
    rejectionsInARow = memory.keep("rejections", rejectionsInARow);
    moved = memory.keep("moved", moved);
    for (int k = 0; k < RECENT_STEPS; k++) {
      int index = LIMITERS.indexOf(recentLimiters[k]);
      recentLimiters[k] = LIMITERS.get(memory.keep("limiter" + k, index));
    }
  }

  void record(Iteration.Report report, double[] w, double norm) {
    // The smoother may have gone ahead of a step that was rejected.
    moved |= report.accepted() || norm < bestNorm;
    if (norm < bestNorm) {
      bestNorm = norm;
      layout.copy(w, bestState);
    }
    stepsSinceMilestone++;
    if (norm < WORTHWHILE_FALL * milestone) {
      milestone = norm;
      stepsSinceMilestone = 0;
    }
    rejectionsInARow = report.accepted() ? 0 : rejectionsInARow + 1;
    System.arraycopy(recentLimiters, 1, recentLimiters, 0, RECENT_STEPS - 1);
    recentLimiters[RECENT_STEPS - 1] = report.limiter();
  }

  int idleSteps() {
    return stepsSinceMilestone;
  }

  boolean hasMoved() {
    return moved;
  }

  boolean stalled() {
    return stepsSinceMilestone >= patience || rejectionsInARow >= MOST_REJECTIONS_IN_A_ROW;
  }

  void restoreBest(double[] w) {
    layout.copy(bestState, w);
  }

  Limiter commonestLimiter() {
    List<Limiter> recent = List.of(recentLimiters);
    return recent.stream()
        .filter(limiter -> limiter != Limiter.NOTHING)
        .max(Comparator.comparingInt(limiter -> Collections.frequency(recent, limiter)))
        .orElse(Limiter.NOTHING);
  }
}
