package dev.burnish.core;

import dev.burnish.core.Iteration.Limiter;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;

/** Remembers the best state and the last steps, and tells a stall from slow progress. */
final class Progress {
  private static final int RECENT_STEPS = 30;
  private static final int MOST_REJECTIONS_IN_A_ROW = 20;
  private static final double WORTHWHILE_FALL = 0.8;

  private final int patience;
  private final double[] bestState;
  private final Deque<Limiter> recentLimiters = new ArrayDeque<>();
  private double bestNorm;
  private double milestone;
  private int stepsSinceMilestone;
  private int rejectionsInARow;
  private boolean moved;

  Progress(int patience, double[] start, double norm) {
    this.patience = patience;
    this.bestState = start.clone();
    this.bestNorm = norm;
    this.milestone = norm;
  }

  void record(Iteration.Report report, double[] w, double norm) {
    if (norm < bestNorm) {
      bestNorm = norm;
      System.arraycopy(w, 0, bestState, 0, w.length);
    }
    moved |= report.accepted();
    stepsSinceMilestone++;
    if (norm < WORTHWHILE_FALL * milestone) {
      milestone = norm;
      stepsSinceMilestone = 0;
    }
    rejectionsInARow = report.accepted() ? 0 : rejectionsInARow + 1;
    recentLimiters.addLast(report.limiter());
    if (recentLimiters.size() > RECENT_STEPS) {
      recentLimiters.removeFirst();
    }
  }

  boolean hasMoved() {
    return moved;
  }

  boolean stalled() {
    return stepsSinceMilestone >= patience || rejectionsInARow >= MOST_REJECTIONS_IN_A_ROW;
  }

  void restoreBest(double[] w) {
    System.arraycopy(bestState, 0, w, 0, w.length);
  }

  Limiter commonestLimiter() {
    return recentLimiters.stream()
        .filter(limiter -> limiter != Limiter.NOTHING)
        .max(Comparator.comparingInt(limiter -> Collections.frequency(recentLimiters, limiter)))
        .orElse(Limiter.NOTHING);
  }
}
