package dev.burnish.smoothers.rk;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;

/** Rounds of w = w − ω P⁻¹R(w), each with a new P, until the state has all but stopped moving. */
final class AdaptiveRelaxation implements Smoother {
  /** The options, which {@link AdaptiveFactory} explains. */
  record Effort(int maxRounds, int updates, double damping, double settled) {}

  /** A vertex has moved far in a round if this many times its move would be limited. */
  private static final double MAGNIFICATION = 4;

  /** A call on a state that looks settled is for something slower, so it looks this much closer. */
  private static final double CLOSER = 4;

  /** A round that leaves less than this share of the residual is worth another. */
  private static final double BRISK_FALL = 0.6;

  /** Past this fall of the residual, Newton's method is the quicker. */
  private static final double ENOUGH_FALL = 1e-3;

  /** A round that raises the residual by more is undone, and the next are more cautious. */
  private static final double BLOW_UP = 3;

  private static final double CAUTION = 4;
  private static final int MOST_BLOW_UPS = 3;

  /** The caution falls by this factor with each round that goes well. */
  private static final double EASING = 1.5;

  /** A residual this far above its least follows an unsteady flow, which only Newton can stop. */
  private static final double HOPELESS_CLIMB = 6;

  private final Residual residual;
  private final Layout layout;
  private final Preconditioner preconditioner;
  private final Effort effort;
  private final BlockMatrix matrix;
  private final LocalTimeSteps timeSteps;
  private final double[] scales;
  private final double[] start;
  private final double[] r;
  private final double[] update;

  AdaptiveRelaxation(Residual residual, Preconditioner preconditioner, Effort effort) {
    this.residual = residual;
    this.layout = residual.layout();
    this.preconditioner = preconditioner;
    this.effort = effort;
    this.matrix = residual.workMatrix();
    this.timeSteps = new LocalTimeSteps(residual);
    this.scales = residual.equationScales();
    this.start = layout.newVector();
    this.r = layout.newVector();
    this.update = layout.newVector();
  }

  @Override
  public void smooth(double[] w) {
    double first = evaluate(w);
    double norm = first;
    double least = first;
    double magnification = MAGNIFICATION;
    double caution = 1;
    int blowUps = 0;
    for (int round = 0; round < effort.maxRounds() && norm > ENOUGH_FALL * first; round++) {
      double before = norm;
      layout.copy(w, start);
      relax(w, caution);
      norm = evaluate(w);
      if (!(norm <= BLOW_UP * before)) {
        layout.copy(start, w);
        if (++blowUps == MOST_BLOW_UPS) {
          return;
        }
        caution = StrictMath.pow(CAUTION, blowUps);
        norm = evaluate(w);
        continue;
      }
      caution = Math.max(1, caution / EASING);
      least = Math.min(least, norm);
      if (norm > HOPELESS_CLIMB * least) {
        return;
      }
      if (norm > BRISK_FALL * before && hasSettled(w, magnification)) {
        if (round > 0 || hasSettled(w, CLOSER * magnification)) {
          return;
        }
        magnification *= CLOSER;
      }
    }
  }

  @Override
  public void mend(double[] w) {
    residual.evaluate(w, r);
    relax(w, 1);
  }

  /** Takes the state whose residual was evaluated last. */
  private void relax(double[] w, double caution) {
    residual.approximateJacobian(w, Approximation.DAMPED, matrix);
    timeSteps.addTo(matrix, w, r, caution, update);
    preconditioner.factor(matrix);
    double share = effort.damping() / Math.sqrt(Math.sqrt(caution));
    for (int done = 0; done < effort.updates(); done++) {
      if (done > 0) {
        residual.evaluate(w, r);
      }
      preconditioner.apply(r, update);
      layout.addScaled(update, -1 - share, update, update);
      residual.limit(w, update, Residual.Update.SMOOTHER_STAGE);
      layout.addScaled(w, 1, update, w);
    }
  }

  /** Returns whether the last round moved few vertices far. */
  private boolean hasSettled(double[] w, double magnification) {
    layout.addScaled(w, -1, start, update);
    layout.addScaled(update, magnification - 1, update, update);
    long moved = residual.limit(start, update, Residual.Update.SMOOTHER_STAGE);
    return layout.ranks().holdsEverywhere(moved <= effort.settled() * layout.globalVertices());
  }

  private double evaluate(double[] w) {
    residual.evaluate(w, r);
    return layout.norm(r, scales);
  }
}
