package dev.burnish.core.standin;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.NotOfferedException;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Jᵀ from a copy of J in double precision. Vertices of one colour share no row, so one product with
 * J, or one central difference, gives all their columns.
 */
final class StoredTranspose implements Operator {
  /** On the increments of a one-sided difference; it makes them the cube root of the precision. */
  private static final double CENTRAL = 400;

  /** A coupling that the pattern lacks shows as a mismatch far above this share. */
  private static final double MOST_MISMATCH = 1e-4;

  private final Layout layout;
  private final Sparsity pattern;
  private final int n;
  private final double[] values;

  StoredTranspose(Residual residual, Sparsity pattern, Increments increments, double[] state) {
    layout = residual.layout();
    ColouredJacobian.requireOneRank(layout, "transposed Jacobian-vector product");
    this.pattern = pattern;
    n = layout.blockSize();
    values = new double[Math.multiplyExact(pattern.columns().length, n * n)];
    Operator jacobian = productAt(residual, state);
    double[] steps = new double[state.length];
    Arrays.setAll(steps, i -> CENTRAL * increments.of(state, i));
    int[] colours = ColouredJacobian.colour(pattern);
    double[] direction = layout.newVector();
    double[] change = layout.newVector();
    int groups = n * (Arrays.stream(colours).max().orElse(0) + 1);
    for (int group = 0; group < groups; group++) {
      int chosen = group;
      Arrays.setAll(direction, i -> colours[i / n] * n + i % n == chosen ? steps[i] : 0);
      jacobian.apply(direction, change);
      store(direction, change, group % n);
    }
    requireWhole(jacobian, steps);
  }

  @Override
  public void apply(double[] x, double[] y) {
    Arrays.fill(y, 0);
    for (int v = 0; v < pattern.rows(); v++) {
      for (int e = pattern.rowStarts()[v]; e < pattern.rowStarts()[v + 1]; e++) {
        for (int i = 0; i < n * n; i++) {
          y[pattern.columns()[e] * n + i / n] += values[e * n * n + i] * x[v * n + i % n];
        }
      }
    }
  }

  /** Returns the residual's own product, or a difference that suits directions of a step's size. */
  private Operator productAt(Residual residual, double[] state) {
    try {
      return residual.linearize(state);
    } catch (NotOfferedException absent) {
      double[] moved = layout.newVector();
      double[] behind = layout.newVector();
      return (x, y) -> {
        layout.addScaled(state, 1, x, moved);
        residual.evaluate(moved, y);
        layout.addScaled(state, -1, x, moved);
        residual.evaluate(moved, behind);
        Arrays.setAll(y, i -> (y[i] - behind[i]) / 2);
      };
    }
  }

  private void store(double[] direction, double[] change, int unknown) {
    for (int v = 0; v < pattern.rows(); v++) {
      for (int e = pattern.rowStarts()[v]; e < pattern.rowStarts()[v + 1]; e++) {
        double step = direction[pattern.columns()[e] * n + unknown];
        for (int row = 0; step != 0 && row < n; row++) {
          values[(e * n + unknown) * n + row] = change[v * n + row] / step;
        }
      }
    }
  }

  /** A wrong transpose would give wrong derivatives with no other sign of it. */
  private void requireWhole(Operator jacobian, double[] steps) {
    SplittableRandom random = new SplittableRandom(1);
    double[] direction = Arrays.stream(steps).map(s -> s * random.nextDouble(-1, 1)).toArray();
    double[] change = layout.newVector();
    jacobian.apply(direction, change);
    for (int i = 0; i < change.length; i++) {
      double stored = 0;
      double size = 0;
      for (int e = pattern.rowStarts()[i / n]; e < pattern.rowStarts()[i / n + 1]; e++) {
        for (int k = 0; k < n; k++) {
          int column = pattern.columns()[e] * n + k;
          stored += values[(e * n + k) * n + i % n] * direction[column];
          size += Math.abs(values[(e * n + k) * n + i % n] * steps[column]);
        }
      }
      if (!(Math.abs(change[i] - stored) <= MOST_MISMATCH * size)) {
        throw new BadInputException(
            "the residual offers no transposed product, and its Jacobian cannot be stored: an"
                + " equation depends on unknowns that the sparsity pattern lacks, or is not smooth"
                + " at this state");
      }
    }
  }
}
