package dev.burnish.testkit;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;
import dev.burnish.spi.Structure;
import java.util.Arrays;

/** The simplest sound components, to fill a plugin's slots without needing another plugin. */
final class StandIns {
  private static final double DAMPING = 0.7;

  private StandIns() {}

  @SuppressWarnings("unchecked") // The slot's kind fixes its two types.
  static <T, C> C fill(Slot<T, C> slot, T target) {
    if (PreconditionerFactory.class.isAssignableFrom(slot.kind())) {
      return (C) new Diagonal((Structure) target);
    }
    if (SmootherFactory.class.isAssignableFrom(slot.kind())) {
      return (C) explicitStep((Residual) target);
    }
    throw new IllegalArgumentException(
        "nothing stands in for the slot \"" + slot.key() + "\"; give a factory under that key");
  }

  static Smoother explicitStep(Residual residual) {
    return state -> {
      double[] r = Vectors.residualAt(residual, state);
      double[] update = new double[state.length];
      residual.pseudoTimeDiagonal(state, update);
      Arrays.setAll(update, i -> -DAMPING * r[i] / update[i]);
      residual.limit(state, update, Residual.Update.SMOOTHER_STAGE);
      Arrays.setAll(state, i -> state[i] + update[i]);
    };
  }

  /** Divides by the matrix's diagonal. */
  static class Diagonal implements Preconditioner {
    private final double[] diagonal;

    Diagonal(Structure structure) {
      diagonal = structure.layout().newVector();
    }

    @Override
    public Approximation approximation() {
      return Approximation.DOMINANT;
    }

    @Override
    public void factor(BlockMatrix matrix) {
      int n = matrix.structure().layout().blockSize();
      for (int i = 0; i < diagonal.length; i++) {
        int block = matrix.structure().sparsity().find(i / n, i / n);
        diagonal[i] = matrix.values()[(block * n + i % n) * n + i % n];
      }
    }

    @Override
    public void apply(double[] x, double[] y) {
      Arrays.setAll(y, i -> x[i] / diagonal[i]);
    }
  }
}
