package dev.burnish.rans.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Neighbour sums with a field to a lane. Each store runs past its fields, and a later store puts
 * that right: rows are stored in ascending order, and the pieces of a row in descending order.
 */
final class VectorNeighbourSums extends NeighbourSums {
  private static final VectorSpecies<Double> LANES =
      DoubleVector.SPECIES_PREFERRED.length() > PADDING
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  private VectorNeighbourSums(Grid grid, Stencils stencils, Physics physics) {
    super(grid, stencils, physics);
  }

  static NeighbourSums create(Grid grid, Stencils stencils, Physics physics) {
    return new VectorNeighbourSums(grid, stencils, physics);
  }

  @Override
  void compute(double[] primitives, double[] sums, int from, int to) {
    int lastPiece = (summed - 1) / LANES.length() * LANES.length();
    for (int v = from; v < to - 1; v++) {
      for (int lane = lastPiece; lane >= 0; lane -= LANES.length()) {
        piece(primitives, sums, v, lane);
      }
    }
    // The last vertex's stores would run into a record that is not ours to write.
    super.compute(primitives, sums, Math.max(from, to - 1), to);
  }

  private void piece(double[] primitives, double[] sums, int v, int lane) {
    DoubleVector own = DoubleVector.fromArray(LANES, primitives, v * primitiveSize + lane);
    DoubleVector x = DoubleVector.zero(LANES);
    DoubleVector y = x;
    DoubleVector z = x;
    DoubleVector laplacian = x;
    // Absent axes repeat a present one, which is cheaper than a branch in the loop.
    int second = Math.min(1, axes);
    int third = Math.max(0, axes - 1);
    for (int e = starts[v]; e < starts[v + 1]; e++) {
      DoubleVector jump =
          DoubleVector.fromArray(LANES, primitives, columns[e] * primitiveSize + lane).sub(own);
      int w = e * (axes + 1);
      x = jump.mul(weights[w]).add(x);
      y = jump.mul(weights[w + second]).add(y);
      z = jump.mul(weights[w + third]).add(z);
      laplacian = jump.mul(weights[w + axes]).add(laplacian);
    }
    int at = v * sumsSize + lane;
    x.intoArray(sums, at);
    y.intoArray(sums, at + second * diffused);
    z.intoArray(sums, at + third * diffused);
    laplacian.intoArray(sums, at + axes * diffused);
  }
}
