package dev.burnish.flow.design.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The BFGS estimate of the Lagrangian's Hessian. It is built anew from all steps each time, so that
 * the newest multipliers and the newest scale hold for the earlier steps too.
 */
final class Curvature {
  /** Powell's damping: a step may cut the curvature along it to this share, and no further. */
  private static final double SOFTEST = 0.2;

  private record Secant(Sample from, Sample to) {
    double[] step() {
      return Sums.plus(to.x(), -1, from.x());
    }

    double[] change(double[] multipliers) {
      return Sums.plus(to.lagrangianSlope(multipliers), -1, from.lagrangianSlope(multipliers));
    }
  }

  private final double[][] stiffness;
  private final List<Secant> secants = new ArrayList<>();
  private double firstScale = 1;

  Curvature(double[][] stiffness) {
    this.stiffness = stiffness;
  }

  /** Multiplies the estimate that holds until a step has shown some curvature. */
  void stiffen(double factor) {
    firstScale *= factor;
  }

  void learn(Sample from, Sample to) {
    secants.add(new Secant(from, to));
  }

  double[][] hessian(double[] multipliers) {
    double scale = scale(multipliers);
    double[][] hessian =
        Arrays.stream(stiffness).map(row -> Sums.times(scale, row)).toArray(double[][]::new);
    for (Secant secant : secants) {
      double[] step = secant.step();
      double[] expected = Sums.times(hessian, step);
      double[] found = secant.change(multipliers);
      double before = Sums.dot(step, expected);
      double now = Sums.dot(step, found);
      if (now < SOFTEST * before) {
        double kept = (1 - SOFTEST) * before / (before - now);
        found = Sums.plus(Sums.times(kept, found), 1 - kept, expected);
      }
      if (before > 0) {
        Sums.addSquare(hessian, -1 / before, expected);
        Sums.addSquare(hessian, 1 / Sums.dot(step, found), found);
      }
    }
    return hessian;
  }

  /** Fits the stiffness to the curvatures along the steps, with more weight on later ones. */
  private double scale(double[] multipliers) {
    double scale = firstScale;
    for (Secant secant : secants) {
      double[] step = secant.step();
      double found =
          Sums.dot(step, secant.change(multipliers)) / Sums.dot(step, Sums.times(stiffness, step));
      scale = found > 0 ? Math.sqrt(scale * found) : scale;
    }
    return scale;
  }
}
