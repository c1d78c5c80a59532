package dev.burnish.core.adjoint;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSystem;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The matrix Jᵀ at one state. Its stored approximation also holds a pseudo-time term. */
final class TransposedSystem implements LinearSystem {
  private final Residual residual;
  private final Layout layout;
  private final double[] state;
  private final double[] scales;
  private final double[] rates;
  private Operator product = (x, y) -> {};
  private double cfl;
  private Optional<Goal> goal = Optional.empty();
  private @Nullable Preconditioner factored;

  TransposedSystem(Residual residual, double[] state) {
    this.residual = residual;
    this.state = state;
    layout = residual.layout();
    scales = residual.equationScales();
    rates = layout.newVector();
    residual.pseudoTimeDiagonal(state, rates);
  }

  /** Sets up the next cycle, with the product that stands for Jᵀ in it. */
  void prepare(Operator nextProduct, double nextCfl, Goal nextGoal) {
    factored = nextCfl == cfl ? factored : null;
    product = nextProduct;
    cfl = nextCfl;
    goal = Optional.of(nextGoal);
  }

  @Override
  public Optional<Goal> goal() {
    return goal;
  }

  @Override
  public double[] scales() {
    return scales;
  }

  @Override
  public void apply(double[] x, double[] y) {
    product.apply(x, y);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equal preconditioner would not hold the factors.
  public void precondition(Preconditioner preconditioner) {
    if (factored != preconditioner) {
      LinearSystem.super.precondition(preconditioner);
      factored = preconditioner;
    }
  }

  @Override
  public BlockMatrix approximate(Approximation purpose) {
    factored = null;
    BlockMatrix matrix = residual.workMatrix();
    residual.approximateJacobian(state, purpose, matrix);
    Sparsity sparsity = matrix.structure().sparsity();
    int n = layout.blockSize();
    layout.forEachPart(
        (part, from, to) -> {
          for (int v = from; v < to; v++) {
            int block = sparsity.find(v, v) * n * n;
            for (int k = 0; k < n; k++) {
              matrix.values()[block + k * n + k] += (float) (rates[v * n + k] / cfl);
            }
          }
        });
    TransposedBlocks.transpose(matrix);
    return matrix;
  }
}
