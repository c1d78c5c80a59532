package dev.burnish.core;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Tests each equation against its own response to small moves of the unknowns, which no other
 * equation and no starting state can affect. A response counts only as far as both sides of the
 * state show it, so a jump is not taken for a slope, or for noise.
 */
final class EquationCheck {
  /** Below this tolerance a response would be round-off itself. */
  private static final double TIGHTEST = 1e-12;

  /** A larger unknown is allowed no larger an error than one of this size. */
  private static final double LARGEST_SIZE = 1e3;

  /** A residual that is to pass because its unknowns are near zero is below this share of reach. */
  private static final double SMALL = 0.01;

  /** Samples of noise lie this share apart: more than single precision resolves. */
  private static final double SPACING = 1e-6;

  private static final double LEAST_SPACING_IN_BITS = 64;
  private static final double MARGIN = 4;
  private static final double[] THIRD_DIFFERENCE = {1, -3, 3, -1};

  // Moves are random, and in any one their effects on an equation may cancel.
  private static final int SLOPE_TRIALS = 4;
  private static final int NOISE_TRIALS = 12;
  private static final int NORM_TRIALS = 3;

  private final Residual residual;
  private final Layout layout;
  private final int unknowns;
  private final double[] scales;
  private final double reach;
  private final double[] moved;
  private final double[] ahead;
  private final double[] behind;
  private final double[] roughAhead;
  private final double[] roughBehind;

  /** The most that each equation has been found to be allowed. */
  private final double[] allowance;

  EquationCheck(Residual residual, double tolerance) {
    this.residual = residual;
    this.layout = residual.layout();
    this.unknowns = layout.vertices() * layout.blockSize();
    this.scales = residual.equationScales();
    this.reach = Math.sqrt(Math.max(tolerance, TIGHTEST));
    this.moved = layout.newVector();
    this.ahead = layout.newVector();
    this.behind = layout.newVector();
    this.roughAhead = layout.newVector();
    this.roughBehind = layout.newVector();
    this.allowance = layout.newVector();
  }

  /** Returns the share of its size by which an unknown is moved: the root of the tolerance. */
  double reach() {
    return reach;
  }

  /**
   * Returns whether each residual is no more than a change of the unknowns by the tolerance would
   * make, or than its own round-off.
   */
  boolean allHold(double[] w, double[] r) {
    Arrays.fill(allowance, 0);
    for (int trial = 0; trial < SLOPE_TRIALS && !allAllowed(r); trial++) {
      allowSlope(w, r, trial, x -> Math.min(x, LARGEST_SIZE), Double.POSITIVE_INFINITY);
      // Near zero an unknown has no size of its own to be measured by.
      allowSlope(w, r, trial, x -> Math.min(x + 1, LARGEST_SIZE), SMALL * reach);
    }
    for (int trial = 0; trial < NOISE_TRIALS && !allAllowed(r); trial++) {
      allowNoise(w, r, trial, x -> Math.min(x, LARGEST_SIZE));
    }
    return allAllowed(r);
  }

  /** Returns a bound on the scaled norm of the error with which R is evaluated near a root. */
  double noise(double[] w, double[] r) {
    Arrays.fill(allowance, 0);
    for (int trial = 0; trial < NORM_TRIALS; trial++) {
      allowNoise(w, r, trial, x -> Math.min(x + 1, LARGEST_SIZE));
    }
    return layout.norm(allowance, scales);
  }

  private boolean allAllowed(double[] r) {
    boolean allowed = true;
    for (int i = 0; i < unknowns && allowed; i++) {
      allowed = Math.abs(r[i]) <= allowance[i];
    }
    return layout.ranks().holdsEverywhere(allowed);
  }

  /** A move by the reach, with its response scaled down by the reach, is one by the tolerance. */
  private void allowSlope(
      double[] w, double[] r, int trial, DoubleUnaryOperator size, double mostScaled) {
    for (int side : new int[] {1, -1}) {
      for (int i = 0; i < unknowns; i++) {
        moved[i] = w[i] + side * reach * direction(i, trial) * size.applyAsDouble(Math.abs(w[i]));
      }
      residual.evaluate(moved, side > 0 ? ahead : behind);
    }
    for (int i = 0; i < unknowns; i++) {
      double response = lesser(ahead[i] - r[i], behind[i] - r[i]);
      allowance[i] = Math.max(allowance[i], Math.min(reach * response, mostScaled / scales[i]));
    }
  }

  /** Noise excuses only an equation that clearly changes its sign across the samples. */
  private void allowNoise(double[] w, double[] r, int trial, DoubleUnaryOperator size) {
    sampleSide(w, trial, size, 1, ahead, roughAhead);
    sampleSide(w, trial, size, -1, behind, roughBehind);
    for (int i = 0; i < unknowns; i++) {
      if ((ahead[i] > 0) != (behind[i] > 0)
          && lesser(ahead[i], behind[i]) > MARGIN * Math.abs(r[i])) {
        allowance[i] = Math.max(allowance[i], MARGIN * lesser(roughAhead[i], roughBehind[i]));
      }
    }
  }

  /**
   * Takes a third difference along a line, which leaves the noise of a smooth function (Moré and
   * Wild). The samples' last bits are shaken, so that the unknowns' own round-off is in it.
   */
  private void sampleSide(
      double[] w, int trial, DoubleUnaryOperator size, int side, double[] last, double[] rough) {
    double typical = Math.min(1, layout.largest(w).magnitude());
    Arrays.fill(rough, 0);
    for (int k = 1; k <= THIRD_DIFFERENCE.length; k++) {
      int shake = NOISE_TRIALS * (2 * k + (side > 0 ? 1 : 0)) + trial;
      for (int i = 0; i < unknowns; i++) {
        double bit = Math.ulp(Math.abs(w[i]) + typical);
        double spacing = SPACING * size.applyAsDouble(Math.abs(w[i])) + LEAST_SPACING_IN_BITS * bit;
        moved[i] = w[i] + (side * k * spacing * direction(i, trial) + bit * direction(i, shake));
      }
      residual.evaluate(moved, last);
      layout.addScaled(rough, THIRD_DIFFERENCE[k - 1], last, rough);
    }
  }

  /** Returns the lesser magnitude, but for one that lies beyond the edge of what is admissible. */
  private static double lesser(double a, double b) {
    if (Double.isFinite(a) && Double.isFinite(b)) {
      return Math.min(Math.abs(a), Math.abs(b));
    }
    return Double.isFinite(a) ? Math.abs(a) : Double.isFinite(b) ? Math.abs(b) : 0;
  }

  /** Returns a number of either sign, from 0.5 to 1 in size, that is the same on every rank. */
  private double direction(int i, int trial) {
    int n = layout.blockSize();
    long mixed = (layout.globalId(i / n) * n + i % n + ((trial + 1L) << 48)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return Math.copySign(0.5, (double) mixed) + mixed * 0x1p-64;
  }
}
