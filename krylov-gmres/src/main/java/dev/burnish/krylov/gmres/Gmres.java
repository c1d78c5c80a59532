package dev.burnish.krylov.gmres;

import dev.burnish.linalg.Basis;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSystem;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Preconditioner;

/**
 * Minimises ‖S(b − Ax)‖, with S the system's scales. The flexible form is needed even for a fixed
 * preconditioner, because one that rounds to single precision is not quite linear.
 */
final class Gmres implements LinearSolver {
  record Limits(
      double tolerance, double tightest, int maxVectors, double acceptable, int mostDoubles) {}

  /** Gram-Schmidt is repeated when the tolerance could feel its loss of orthogonality. */
  private static final double TIGHT_TOLERANCE = 1e-4;

  /** A step costs as much as several vectors, so it takes this many unless they are not needed. */
  private static final int FEW_VECTORS = 4;

  /** Beyond this many, another step is cheaper in time and memory than a tighter solve. */
  private static final int MANY_VECTORS = 25;

  private final Layout layout;
  private final Preconditioner preconditioner;
  private final Limits limits;
  private final boolean large;
  private final Basis krylov;

  /** Each is rounded before the matrix multiplies it, so the solution loses nothing by that. */
  private final Basis directions;

  private final LeastSquares leastSquares;
  private final double[] next;
  private final double[] products;

  /** The norm of the last right side. */
  private double lastStart = Double.MIN_NORMAL;

  Gmres(Layout layout, Preconditioner preconditioner, Limits limits) {
    this.layout = layout;
    this.preconditioner = preconditioner;
    this.limits = limits;
    this.large = layout.vertices() * layout.blockSize() > limits.mostDoubles();
    this.krylov = new Basis(layout, large && !isTight(limits));
    this.directions = new Basis(layout, true);
    this.leastSquares = new LeastSquares(limits.maxVectors());
    this.next = layout.newVector();
    this.products = new double[limits.maxVectors()];
  }

  @Override
  public Result solve(LinearSystem system, double[] b, double[] x) {
    double[] scales = system.scales();
    double start = layout.norm(b, scales);
    layout.clear(x);
    if (start == 0) {
      return new Result(true, 0, 0);
    }
    double tolerance = toleranceAfter(start / lastStart);
    lastStart = start;
    system.precondition(preconditioner);
    scale(b, scales, next);
    leastSquares.reset(start);

    double norm = start;
    double reduction = 1;
    int count = 0;
    LinearSystem.Goal asked = system.goal().orElse(null);
    int most =
        Math.min(limits.maxVectors(), asked == null ? Integer.MAX_VALUE : asked.mostVectors());
    while (reduction > (asked == null ? goal(tolerance, count) : asked.reduction())
        && count < most) {
      // z = P⁻¹ S⁻¹ v, and the next v is what is new in S A z
      krylov.set(count, next, 1 / norm);
      unscale(next, scales);
      preconditioner.apply(next, x);
      directions.set(count++, x, 1);
      system.apply(x, next);
      scale(next, scales, next);
      norm = orthogonalise(count);
      reduction = leastSquares.addColumn(count, norm) / start;
    }
    if (!Double.isFinite(reduction)) {
      layout.clear(x);
      return new Result(false, count, 1);
    }
    leastSquares.solution(count, products);
    directions.combine(x, count, products);
    if (large) {
      // Between solves, a checkpoint or the results can then have this memory.
      krylov.release();
      directions.release();
    }
    return new Result(
        reduction <= Math.max(limits.tolerance(), limits.acceptable()), count, reduction);
  }

  @Override
  public void remember(Memory memory) {
    lastStart = memory.keep("last_start", lastStart);
  }

  private static boolean isTight(Limits limits) {
    return Math.min(limits.tolerance(), limits.tightest()) < TIGHT_TOLERANCE;
  }

  private double goal(double tolerance, int count) {
    if (count < FEW_VECTORS) {
      return Math.min(limits.tolerance(), limits.tightest());
    }
    return count < MANY_VECTORS ? tolerance : limits.tolerance();
  }

  /** Eisenstat and Walker's second choice: solve further once Newton's model has proved good. */
  private double toleranceAfter(double fall) {
    return Math.min(limits.tolerance(), Math.max(limits.tightest(), fall * fall));
  }

  private double orthogonalise(int count) {
    double[] column = leastSquares.column(count);
    krylov.project(next, count, column);
    double norm = krylov.subtract(next, count, column);
    if (isTight(limits)) {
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

  private void unscale(double[] v, double[] scales) {
    int n = layout.blockSize();
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            v[i] /= scales[i];
          }
        });
  }
}
