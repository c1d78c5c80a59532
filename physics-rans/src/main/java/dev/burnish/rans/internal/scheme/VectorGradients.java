package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.Sparsity;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Gradients with a field to a lane. Each store runs past its fields, and a later store puts that
 * right: rows are stored in ascending order, and the pieces of a row in descending order.
 */
final class VectorGradients extends Gradients {
  private static final int MOST_LANES = 8;
  private static final VectorSpecies<Double> LANES =
      DoubleVector.SPECIES_PREFERRED.length() > MOST_LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  /** Java 17 and 21 box a vector to store it, unless a cast shows the JIT its class in time. */
  private static final Class<? extends DoubleVector> EXACT =
      LANES.vectorType().asSubclass(DoubleVector.class);

  /** Where a second vector starts. If one holds all fields, the JIT merges the two. */
  private static final int NEXT = LANES.length() % MOST_LANES;

  private VectorGradients(FlowKernels kernels, Sparsity sparsity, FlowKernels.Weight weights) {
    super(kernels, sparsity, weights);
  }

  static Gradients create(FlowKernels kernels, Sparsity sparsity, FlowKernels.Weight weights) {
    return new VectorGradients(kernels, sparsity, weights);
  }

  @Override
  void compute(double[] primitives, double[] gradients, int from, int to) {
    int span = Math.min(2 * LANES.length(), MOST_LANES);
    int lastSpan = (fields - 1) / span * span;
    for (int v = from; v < to - 1; v++) {
      for (int lane = lastSpan; lane >= 0; lane -= span) {
        pieces(primitives, gradients, v, lane);
      }
    }
    // The last vertex's stores would run into a record that is not ours to write.
    super.compute(primitives, gradients, Math.max(from, to - 1), to);
  }

  @Override
  void addTransposed(double[] gradients, double[] primitives, int from, int to) {
    int last = gradients.length / size - 1;
    double[] sums = new double[fields + LANES.length()];
    for (int v = from; v < to; v++) {
      if (columns[starts[v + 1] - 1] == last) {
        // Loads from the last record would run past the array.
        super.addTransposed(gradients, primitives, v, v + 1);
        continue;
      }
      for (int lane = 0; lane < fields; lane += LANES.length()) {
        transposedPiece(gradients, sums, v, lane);
      }
      for (int field = 0; field < fields; field++) {
        primitives[v * primitiveSize + field] += sums[field];
      }
    }
  }

  private void transposedPiece(double[] gradients, double[] sums, int v, int lane) {
    DoubleVector sum = DoubleVector.zero(LANES);
    for (int e = starts[v]; e < starts[v + 1]; e++) {
      int at = columns[e] * size + lane;
      int w = e * (axes + 1);
      // In 2D there is no fourth term.
      double fourth = axes == 2 ? 0 : transposed[w + axes];
      sum =
          DoubleVector.fromArray(LANES, gradients, at)
              .mul(transposed[w])
              .add(DoubleVector.fromArray(LANES, gradients, at + fields).mul(transposed[w + 1]))
              .add(DoubleVector.fromArray(LANES, gradients, at + 2 * fields).mul(transposed[w + 2]))
              .add(DoubleVector.fromArray(LANES, gradients, at + axes * fields).mul(fourth))
              .add(sum);
    }
    EXACT.cast(sum).intoArray(sums, lane);
  }

  /** Two vectors of fields share each neighbour's index and weights. */
  private void pieces(double[] primitives, double[] gradients, int v, int lane) {
    DoubleVector own = DoubleVector.fromArray(LANES, primitives, v * primitiveSize + lane);
    DoubleVector ownNext =
        DoubleVector.fromArray(LANES, primitives, v * primitiveSize + lane + NEXT);
    DoubleVector x = DoubleVector.zero(LANES);
    DoubleVector y = x;
    DoubleVector z = x;
    DoubleVector xNext = x;
    DoubleVector yNext = x;
    DoubleVector zNext = x;
    DoubleVector roughness = x;
    DoubleVector roughnessNext = x;
    // In 2D the third axis repeats the second, which is cheaper than a branch in the loop.
    int third = axes - 1;
    for (int e = starts[v]; e < starts[v + 1]; e++) {
      int neighbour = columns[e] * primitiveSize + lane;
      DoubleVector jump = DoubleVector.fromArray(LANES, primitives, neighbour).sub(own);
      DoubleVector jumpNext =
          DoubleVector.fromArray(LANES, primitives, neighbour + NEXT).sub(ownNext);
      int w = e * (axes + 1);
      DoubleVector weight = DoubleVector.broadcast(LANES, weights[w]);
      x = jump.mul(weight).add(x);
      xNext = jumpNext.mul(weight).add(xNext);
      weight = DoubleVector.broadcast(LANES, weights[w + 1]);
      y = jump.mul(weight).add(y);
      yNext = jumpNext.mul(weight).add(yNext);
      weight = DoubleVector.broadcast(LANES, weights[w + third]);
      z = jump.mul(weight).add(z);
      zNext = jumpNext.mul(weight).add(zNext);
      weight = DoubleVector.broadcast(LANES, weights[w + axes]);
      roughness = jump.mul(weight).add(roughness);
      roughnessNext = jumpNext.mul(weight).add(roughnessNext);
    }
    int at = v * size + lane;
    EXACT.cast(x).intoArray(gradients, at);
    EXACT.cast(xNext).intoArray(gradients, at + NEXT);
    EXACT.cast(y).intoArray(gradients, at + fields);
    EXACT.cast(yNext).intoArray(gradients, at + fields + NEXT);
    EXACT.cast(z).intoArray(gradients, at + third * fields);
    EXACT.cast(zNext).intoArray(gradients, at + third * fields + NEXT);
    EXACT.cast(roughness).intoArray(gradients, at + axes * fields);
    EXACT.cast(roughnessNext).intoArray(gradients, at + axes * fields + NEXT);
  }
}
