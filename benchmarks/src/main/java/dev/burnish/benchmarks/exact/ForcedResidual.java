package dev.burnish.benchmarks.exact;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Sparsity;

/** A residual less a fixed source, with some unknowns pinned to given values. */
final class ForcedResidual extends ResidualWrapper {
  private final double[] source;
  final double[] exact;
  private final double[] stiffness;

  /** The stiffness is zero for a free unknown; a pinned one's equation is that times its error. */
  ForcedResidual(Residual inner, double[] source, double[] exact, double[] stiffness) {
    super(inner);
    this.source = source;
    this.exact = exact;
    this.stiffness = stiffness;
  }

  @Override
  public void evaluate(double[] state, double[] residual) {
    super.evaluate(state, residual);
    for (int i = 0; i < residual.length; i++) {
      residual[i] = isPinned(i) ? stiffness[i] * (state[i] - exact[i]) : residual[i] - source[i];
    }
  }

  @Override
  public Operator linearize(double[] state) {
    Operator jacobian = super.linearize(state);
    return (direction, product) -> {
      jacobian.apply(direction, product);
      for (int i = 0; i < product.length; i++) {
        product[i] = isPinned(i) ? stiffness[i] * direction[i] : product[i];
      }
    };
  }

  @Override
  public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    super.approximateJacobian(state, purpose, matrix);
    for (int unknown = 0; unknown < state.length; unknown++) {
      if (isPinned(unknown)) {
        pinRow(matrix, unknown);
      }
    }
  }

  @Override
  public void pseudoTimeDiagonal(double[] state, double[] diagonal) {
    super.pseudoTimeDiagonal(state, diagonal);
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = isPinned(i) ? 0 : diagonal[i];
    }
  }

  private boolean isPinned(int unknown) {
    return stiffness[unknown] > 0;
  }

  private void pinRow(BlockMatrix matrix, int unknown) {
    int size = layout().blockSize();
    int vertex = unknown / size;
    int row = unknown % size;
    Sparsity pattern = matrix.structure().sparsity();
    for (int entry = pattern.rowStarts()[vertex];
        entry < pattern.rowStarts()[vertex + 1];
        entry++) {
      for (int column = 0; column < size; column++) {
        boolean diagonal = pattern.columns()[entry] == vertex && column == row;
        matrix.values()[(entry * size + column) * size + row] =
            diagonal ? (float) stiffness[unknown] : 0;
      }
    }
  }
}
