package dev.burnish.core.standin;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Structure;
import java.util.Arrays;

/** The sum of the fine residuals over each agglomerate, all of whose vertices have its state. */
final class Galerkin implements Residual {
  private final Residual fine;
  private final Structure structure;
  private final int[] parents;
  private final int n;
  private final double[] spread;
  private final double[] fineResult;

  Galerkin(Residual fine, Agglomeration agglomeration) {
    this.fine = fine;
    this.structure = agglomeration.coarse();
    this.parents = agglomeration.parents();
    this.n = structure.layout().blockSize();
    this.spread = fine.layout().newVector();
    this.fineResult = fine.layout().newVector();
  }

  @Override
  public Layout layout() {
    return structure.layout();
  }

  @Override
  public Structure structure() {
    return structure;
  }

  @Override
  public void evaluate(double[] state, double[] residual) {
    fine.evaluate(prolonged(state), fineResult);
    restrict(residual);
  }

  @Override
  public void applyMass(double[] x, double[] y) {
    fine.applyMass(prolonged(x), fineResult);
    restrict(y);
  }

  private double[] prolonged(double[] coarse) {
    for (int v = 0; v < parents.length; v++) {
      for (int k = 0; k < n; k++) {
        spread[v * n + k] = coarse[parents[v] * n + k];
      }
    }
    return spread;
  }

  private void restrict(double[] sums) {
    Arrays.fill(sums, 0);
    for (int v = 0; v < parents.length; v++) {
      for (int k = 0; k < n; k++) {
        sums[parents[v] * n + k] += fineResult[v * n + k];
      }
    }
  }
}
