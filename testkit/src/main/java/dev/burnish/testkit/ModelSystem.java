package dev.burnish.testkit;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.LinearSystem;
import java.util.Arrays;

/** The matrix of a Newton step from a model problem's start, which counts its products. */
final class ModelSystem implements LinearSystem {
  private final ModelProblem model;
  private final double[] state;
  private final double[] shift;
  private int products;

  ModelSystem(ModelProblem model, double cfl) {
    this.model = model;
    this.state = model.start();
    this.shift = model.layout().newVector();
    model.pseudoTimeDiagonal(state, shift);
    Arrays.setAll(shift, i -> shift[i] / cfl);
  }

  int products() {
    return products;
  }

  @Override
  public void apply(double[] x, double[] y) {
    products++;
    model.linearize(state).apply(x, y);
    Arrays.setAll(y, i -> y[i] + shift[i] * x[i]);
  }

  @Override
  public double[] scales() {
    return model.equationScales();
  }

  @Override
  public BlockMatrix approximate(Approximation purpose) {
    BlockMatrix matrix = new BlockMatrix(model.structure());
    model.approximateJacobian(state, purpose, matrix);
    int n = model.layout().blockSize();
    for (int i = 0; i < shift.length; i++) {
      int block = model.structure().sparsity().find(i / n, i / n);
      matrix.values()[(block * n + i % n) * n + i % n] += (float) shift[i];
    }
    return matrix;
  }
}
