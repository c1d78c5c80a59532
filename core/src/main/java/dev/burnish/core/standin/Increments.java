package dev.burnish.core.standin;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** How far an unknown may move, for a finite difference or in a relaxation. */
final class Increments {
  /** The square root of the machine's precision balances round-off against curvature. */
  private static final double SHARE = 0x1p-26;

  /** A start this small may be a mere guess at something much larger. */
  private static final double LEAST_SIZE = 1e-4;

  /** A change of R below this share of it is mostly round-off. */
  private static final double RESOLVED = 1e-12;

  private static final double STRETCH = 1e3;
  private static final double MOST_STRETCH = 1e6;

  /** The share of the size of its field by which a smoother's stage may move an unknown. */
  private static final double REACH = 0.5;

  private final double[] sizes;

  /** Takes every unknown to be of size 1. */
  Increments() {
    sizes = new double[] {1};
  }

  /** Takes the size of each of a vertex's unknowns from a state, where that is below 1. */
  Increments(int blockSize, double[] state) {
    sizes =
        Arrays.stream(largest(blockSize, state))
            .map(size -> size == 0 ? 1 : Math.max(LEAST_SIZE, Math.min(1, size)))
            .toArray();
  }

  double size(double[] state, int i) {
    return Math.abs(state[i]) + sizes[i % sizes.length];
  }

  double of(double[] state, int i) {
    return SHARE * size(state, i);
  }

  /**
   * Takes a difference, and again wherever it fails: to the other side at the edge of what is
   * admissible, and further where round-off hides it.
   *
   * @param difference takes a factor on the increments, and returns the change of R over R
   */
  static void adapt(DoubleUnaryOperator difference) {
    for (double factor = 1; Math.abs(factor) <= MOST_STRETCH; ) {
      double change = difference.applyAsDouble(factor);
      if (change < RESOLVED) {
        factor *= STRETCH;
      } else if (!Double.isFinite(change) && factor > 0) {
        factor = -factor;
      } else {
        return;
      }
    }
  }

  /**
   * Keeps an update that no line search will check within reach of the state. Where R flattens out,
   * a relaxation would leap far away, and R would not show it.
   */
  long limit(double[] state, double[] update) {
    int n = sizes.length;
    double[] largest = largest(n, state);
    long shortened = 0;
    for (int at = 0; at < update.length; at += n) {
      double excess = 1;
      for (int k = 0; k < n; k++) {
        excess = Math.max(excess, Math.abs(update[at + k]) / (REACH * (largest[k] + sizes[k])));
      }
      if (excess > 1) {
        shortened++;
        for (int k = 0; k < n; k++) {
          update[at + k] /= excess;
        }
      }
    }
    return shortened;
  }

  private static double[] largest(int n, double[] state) {
    double[] largest = new double[n];
    for (int at = 0; at < state.length; at += n) {
      for (int k = 0; k < n; k++) {
        largest[k] = Math.max(largest[k], Math.abs(state[at + k]));
      }
    }
    return largest;
  }
}
