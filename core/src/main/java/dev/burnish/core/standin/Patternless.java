package dev.burnish.core.standin;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A residual whose pattern is unknown. Its approximate Jacobian is the mean of J's diagonal, which
 * the product with a vector of random signs estimates (Hutchinson).
 */
final class Patternless extends ResidualWrapper {
  private final Residual bare;
  private final Structure structure;
  private final DifferenceProduct product;
  private final double[] signs;
  private final double[] image;

  Patternless(Residual bare, Increments increments) {
    super(bare);
    this.bare = bare;
    Layout layout = bare.layout();
    int vertices = layout.vertices();
    structure =
        new Structure(
            layout,
            Sparsity.ofEdges(vertices, new int[0]),
            new float[vertices],
            IntStream.rangeClosed(0, vertices).toArray());
    product = new DifferenceProduct(bare, increments);
    image = layout.newVector();
    signs =
        new SplittableRandom(1)
            .ints(image.length, 0, 2)
            .mapToDouble(bit -> 2.0 * bit - 1)
            .toArray();
  }

  @Override
  public Layout layout() {
    return structure.layout();
  }

  @Override
  public Sparsity sparsity() {
    return structure.sparsity();
  }

  @Override
  public Structure structure() {
    return structure;
  }

  @Override
  public Operator linearizeTransposed(double[] state) {
    return bare.linearizeTransposed(state);
  }

  @Override
  public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    product.at(state).apply(signs, image);
    double trace = 0;
    for (int i = 0; i < signs.length; i++) {
      trace += signs[i] * image[i];
    }
    int n = layout().blockSize();
    Arrays.fill(matrix.values(), 0);
    for (int i = 0; i < signs.length; i++) {
      matrix.values()[i * n + i % n] = (float) (trace / signs.length);
    }
  }

  @Override
  public Residual coarsen(Agglomeration agglomeration) {
    throw new BadInputException(
        "nonlinear multigrid needs the sparsity pattern of a residual this large");
  }
}
