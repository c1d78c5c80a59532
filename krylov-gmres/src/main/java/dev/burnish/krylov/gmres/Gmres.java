package dev.burnish.krylov.gmres;

import dev.burnish.linalg.Basis;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSystem;
import dev.burnish.spi.Preconditioner;
import java.util.Arrays;

/**
 * Minimises ‖S(b − Ax)‖, with S the system's scales. The flexible form is needed even for a fixed
 * preconditioner, because one that rounds to single precision is not quite linear.
 */
final class Gmres implements LinearSolver {
  record Limits(double tolerance, int maxVectors, double acceptable) {}

  /** Gram-Schmidt is repeated when the tolerance could feel its loss of orthogonality. */
  private static final double TIGHT_TOLERANCE = 1e-4;

  private final Layout layout;
  private final Preconditioner preconditioner;
  private final Limits limits;
  private final Basis krylov;
  private final Basis directions;
  private final LeastSquares leastSquares;
  private final double[] unscaled;
  private final double[] products;

  Gmres(Layout layout, Preconditioner preconditioner, Limits limits) {
    this.layout = layout;
    this.preconditioner = preconditioner;
    this.limits = limits;
    this.krylov = new Basis(layout);
    this.directions = new Basis(layout);
    this.leastSquares = new LeastSquares(limits.maxVectors());
    this.unscaled = layout.newVector();
    this.products = new double[limits.maxVectors()];
  }

  @Override
  public Result solve(LinearSystem system, double[] b, double[] x) {
    double[] scales = system.scales();
    double start = layout.norm(b, scales);
    Arrays.fill(x, 0);
    if (start == 0) {
      return new Result(true, 0, 0);
    }
    preconditioner.factor(system.approximate(preconditioner.approximation()));
    scale(b, scales, krylov.vector(0));
    leastSquares.reset(start);

    double norm = start;
    double reduction = 1;
    int count = 0;
    while (reduction > limits.tolerance() && count < limits.maxVectors()) {
      // z = P⁻¹ S⁻¹ v, and the next v is what is new in S A z
      normalise(krylov.vector(count), norm, scales);
      double[] z = directions.vector(count++);
      double[] next = krylov.vector(count);
      preconditioner.apply(unscaled, z);
      system.apply(z, next);
      scale(next, scales, next);
      norm = orthogonalise(next, count);
      reduction = leastSquares.addColumn(count, norm) / start;
    }
    if (!Double.isFinite(reduction)) {
      return new Result(false, count, 1);
    }
    leastSquares.negatedSolution(count, products);
    directions.subtract(x, count, products);
    return new Result(
        reduction <= Math.max(limits.tolerance(), limits.acceptable()), count, reduction);
  }

  private double orthogonalise(double[] next, int count) {
    double[] column = leastSquares.column(count);
    krylov.project(next, count, column);
    double norm = krylov.subtract(next, count, column);
    if (limits.tolerance() < TIGHT_TOLERANCE) {
      krylov.project(next, count, products);
      norm = krylov.subtract(next, count, products);
      for (int k = 0; k < count; k++) {
        column[k] += products[k];
      }
    }
    return norm;
  }

  private void scale(double[] vector, double[] scales, double[] out) {
    int n = layout.blockSize();
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            out[i] = vector[i] * scales[i];
          }
        });
  }

  private void normalise(double[] v, double norm, double[] scales) {
    int n = layout.blockSize();
    double inverse = 1 / norm;
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            v[i] *= inverse;
            unscaled[i] = v[i] / scales[i];
          }
        });
  }
}
