package dev.burnish.core;

import dev.burnish.core.Outcome.Reason;
import dev.burnish.core.memory.RestoringMemory;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Resumable;
import org.jspecify.annotations.Nullable;

/** Decides whether a state is a root. */
interface Convergence extends Resumable {
  /**
   * How small the residual must get.
   *
   * @param relative a share of the reference norm
   * @param absolute a norm that is small enough whatever the reference; 0 for none
   */
  record Tolerances(double relative, double absolute) {
    boolean isAbsolutelyMet(double norm) {
      return norm < absolute;
    }
  }

  static Convergence of(Residual residual, Tolerances tolerances, RoundOff roundOff) {
    return residual.isJudgedByNormAlone()
        ? new ByNorm(tolerances, roundOff)
        : new ByEquation(residual, tolerances, roundOff);
  }

  /** Notes a state from which the next step starts, and to which no step has led. */
  default void restartAt(double[] w, double norm) {}

  /** The same for the end of a step that is known already, but was restored or adjusted. */
  default void resumeAt(double[] w, double norm) {}

  /** Notes where a step has led. */
  default void record(double[] w, double[] r, double norm) {}

  /**
   * Returns in which way the state is a root, or null if it is none.
   *
   * @param reference the norm that the relative tolerance is a share of
   * @param idleSteps the steps since the norm last fell by a worthwhile amount
   */
  @Nullable Reason judge(double[] w, double[] r, double norm, double reference, int idleSteps);

  /** For a residual that vouches for its scales and its start. */
  record ByNorm(Tolerances tolerances, RoundOff roundOff) implements Convergence {
    @Override
    public @Nullable Reason judge(
        double[] w, double[] r, double norm, double reference, int idleSteps) {
      if (tolerances.isAbsolutelyMet(norm) || norm <= tolerances.relative() * reference) {
        return Reason.CONVERGED;
      }
      return roundOff.hides(norm, w, r) ? Reason.ROUND_OFF : null;
    }
  }

  /** For any other: a small norm may come of a huge start, or hide a small equation. */
  final class ByEquation implements Convergence {
    /** Noise takes dozens of evaluations to measure, so it is done this seldom. */
    private static final int IDLE_STEPS_BETWEEN_LOOKS = 8;

    private final Layout layout;
    private final Tolerances tolerances;
    private final RoundOff roundOff;
    private final EquationCheck equations;
    private final double[] before;
    private double normBefore;

    /** How far off the root is, by the secant through the last step, over an unknown's size. */
    private double distance;

    ByEquation(Residual residual, Tolerances tolerances, RoundOff roundOff) {
      this.layout = residual.layout();
      this.tolerances = tolerances;
      this.roundOff = roundOff;
      this.equations = new EquationCheck(residual, tolerances.relative());
      this.before = layout.newVector();
    }

    @Override
    public void restartAt(double[] w, double norm) {
      resumeAt(w, norm);
      distance = 0;
    }

    @Override
    public void resumeAt(double[] w, double norm) {
      layout.copy(w, before);
      normBefore = norm;
    }

    @Override
    public void record(double[] w, double[] r, double norm) {
      for (int i = 0; i < before.length; i++) {
        before[i] = (w[i] - before[i]) / (Math.abs(w[i]) + 1);
      }
      double step = layout.largest(before).magnitude();
      double ahead = norm < normBefore ? step * norm / (normBefore - norm) : Double.MAX_VALUE;
      resumeAt(w, norm);
      distance = norm == 0 ? 0 : ahead;
      // Round-off grows with the state, and a start of zero has none.
      roundOff.nudge(w);
      roundOff.compare(r);
    }

    @Override
    public @Nullable Reason judge(
        double[] w, double[] r, double norm, double reference, int idleSteps) {
      if (tolerances.isAbsolutelyMet(norm)) {
        return Reason.CONVERGED;
      }
      if (norm <= tolerances.relative() * reference && distance <= equations.reach()) {
        return equations.allHold(w, r) ? Reason.CONVERGED : null;
      }
      boolean looksForNoise = (idleSteps + 1) % IDLE_STEPS_BETWEEN_LOOKS == 0;
      boolean hidden = roundOff.hides(norm) || (looksForNoise && norm <= equations.noise(w, r));
      return hidden && equations.allHold(w, r) ? Reason.ROUND_OFF : null;
    }

    @Override
    public void remember(Memory memory) {
      distance = RestoringMemory.keepIfThere(memory, "distance", distance);
    }
  }
}
