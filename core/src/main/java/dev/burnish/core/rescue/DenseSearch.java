package dev.burnish.core.rescue;

import dev.burnish.spi.Residual;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * Looks for a root of a small system with its whole Jacobian. Levenberg and Marquardt's method
 * descends where continuation cannot, as its matrix needs no sign and no rank. Newton's, with whole
 * steps, does not descend at all, and so can leave a local minimum of the norm.
 */
public final class DenseSearch {
  private static final int MOST_STEPS = 300;
  private static final int MOST_HALVINGS = 60;

  // For a matrix whose columns have a length of at most 1.
  private static final double LEAST_DAMPING = 1e-14;
  private static final double FIRST_DAMPING = 0.1;
  private static final double MOST_DAMPING = 1e8;
  private static final double DAMPING_FACTOR = 3;

  /** After a step this short, a root is worth testing for. */
  private static final double SHORT = 1e-9;

  private final Residual residual;
  private final BiPredicate<double[], double[]> isRoot;

  /** Takes a residual on one rank, and the test of a state and its residual. */
  public DenseSearch(Residual residual, BiPredicate<double[], double[]> isRoot) {
    this.residual = residual;
    this.isRoot = isRoot;
  }

  /** Returns a root, if either method finds one from this state. */
  public Optional<double[]> from(double[] state) {
    Point start = new Point(residual, state.clone());
    return newton(descend(start)).or(() -> newton(start)).map(root -> root.w);
  }

  private Point descend(Point start) {
    double[] weights = residual.equationScales();
    double[] longest = new double[weights.length];
    double damping = FIRST_DAMPING;
    Point here = start;
    for (int k = 0; k < MOST_STEPS; k++) {
      LinearModel model = here.linearize();
      double[] lengths = model.columnLengths(weights);
      Arrays.setAll(longest, j -> Math.max(longest[j], lengths[j]));
      Point next = here.after(1, model.step(weights, longest, damping));
      while (next.norm(weights) >= here.norm(weights)) {
        damping *= DAMPING_FACTOR;
        if (damping > MOST_DAMPING) {
          return here;
        }
        next = here.after(1, model.step(weights, longest, damping));
      }
      damping = Math.max(LEAST_DAMPING, damping / DAMPING_FACTOR);
      here = next;
    }
    return here;
  }

  private Optional<Point> newton(Point start) {
    Point here = start;
    for (int k = 0; k < MOST_STEPS; k++) {
      LinearModel model = here.linearize();
      double[] weights = model.balancingWeights();
      double[] step = model.step(weights, model.columnLengths(weights), LEAST_DAMPING);
      Point next = here.after(1, step);
      for (int halvings = 1; !next.isFinite(); halvings++) {
        if (halvings > MOST_HALVINGS) {
          return Optional.empty();
        }
        next = here.after(Math.scalb(1.0, -halvings), step);
      }
      if (here.distanceTo(next) < SHORT && isRoot.test(next.w, next.r)) {
        return Optional.of(next);
      }
      if (Arrays.equals(here.w, next.w)) {
        break;
      }
      here = next;
    }
    return Optional.empty();
  }
}
