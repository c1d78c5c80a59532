package dev.burnish.rans.internal;

import dev.burnish.spi.Sparsity;
import java.util.Arrays;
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

  /** Java 17 and 21 box a vector to store it, unless a cast shows the JIT its class in time. */
  private static final Class<? extends DoubleVector> EXACT =
      LANES.vectorType().asSubclass(DoubleVector.class);

  /** Where a second vector starts. If one holds all fields, the JIT merges the two. */
  private static final int NEXT = LANES.length() % PADDING;

  private static final int RING = 64;
  private static final int WARMING_ROUNDS = 20;

  private VectorNeighbourSums(Sparsity sparsity, double[] weights, Physics physics) {
    super(sparsity, weights, physics);
  }

  static NeighbourSums create(Sparsity sparsity, double[] weights, Physics physics) {
    return new VectorNeighbourSums(sparsity, weights, physics);
  }

  /** Has the JIT compile this in the background, before a grid needs it. */
  static void warmUp(Physics physics) {
    Thread thread = new Thread(() -> sumOverRing(physics), "burnish-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void sumOverRing(Physics physics) {
    int[] edges = new int[2 * RING];
    Arrays.setAll(edges, end -> (end + 1) / 2 % RING);
    Sparsity ring = Sparsity.ofEdges(RING, edges);
    double[] weights = new double[ring.columns().length * physics.place("Weight")];
    NeighbourSums sums = create(ring, weights, physics);
    double[] primitives = new double[RING * sums.primitiveSize + PADDING];
    double[] records = new double[RING * sums.sumsSize + PADDING];
    for (int round = 0; round < WARMING_ROUNDS; round++) {
      sums.compute(primitives, records, 0, RING);
    }
  }

  @Override
  void compute(double[] primitives, double[] sums, int from, int to) {
    int span = Math.min(2 * LANES.length(), PADDING);
    int lastSpan = (summed - 1) / span * span;
    for (int v = from; v < to - 1; v++) {
      for (int lane = lastSpan; lane >= 0; lane -= span) {
        pieces(primitives, sums, v, lane);
      }
    }
    // The last vertex's stores would run into a record that is not ours to write.
    super.compute(primitives, sums, Math.max(from, to - 1), to);
  }

  /** Two vectors of fields share each neighbour's index and weights. */
  private void pieces(double[] primitives, double[] sums, int v, int lane) {
    DoubleVector own = DoubleVector.fromArray(LANES, primitives, v * primitiveSize + lane);
    DoubleVector ownNext =
        DoubleVector.fromArray(LANES, primitives, v * primitiveSize + lane + NEXT);
    DoubleVector x = DoubleVector.zero(LANES);
    DoubleVector y = x;
    DoubleVector z = x;
    DoubleVector laplacian = x;
    DoubleVector xNext = x;
    DoubleVector yNext = x;
    DoubleVector zNext = x;
    DoubleVector laplacianNext = x;
    // Absent axes repeat a present one, which is cheaper than a branch in the loop.
    int second = Math.min(1, axes);
    int third = Math.max(0, axes - 1);
    for (int e = starts[v]; e < starts[v + 1]; e++) {
      int neighbour = columns[e] * primitiveSize + lane;
      DoubleVector jump = DoubleVector.fromArray(LANES, primitives, neighbour).sub(own);
      DoubleVector jumpNext =
          DoubleVector.fromArray(LANES, primitives, neighbour + NEXT).sub(ownNext);
      int w = e * (axes + 1);
      DoubleVector weight = DoubleVector.broadcast(LANES, weights[w]);
      x = jump.mul(weight).add(x);
      xNext = jumpNext.mul(weight).add(xNext);
      weight = DoubleVector.broadcast(LANES, weights[w + second]);
      y = jump.mul(weight).add(y);
      yNext = jumpNext.mul(weight).add(yNext);
      weight = DoubleVector.broadcast(LANES, weights[w + third]);
      z = jump.mul(weight).add(z);
      zNext = jumpNext.mul(weight).add(zNext);
      weight = DoubleVector.broadcast(LANES, weights[w + axes]);
      laplacian = jump.mul(weight).add(laplacian);
      laplacianNext = jumpNext.mul(weight).add(laplacianNext);
    }
    int at = v * sumsSize + lane;
    EXACT.cast(x).intoArray(sums, at);
    EXACT.cast(xNext).intoArray(sums, at + NEXT);
    EXACT.cast(y).intoArray(sums, at + second * diffused);
    EXACT.cast(yNext).intoArray(sums, at + second * diffused + NEXT);
    EXACT.cast(z).intoArray(sums, at + third * diffused);
    EXACT.cast(zNext).intoArray(sums, at + third * diffused + NEXT);
    EXACT.cast(laplacian).intoArray(sums, at + axes * diffused);
    EXACT.cast(laplacianNext).intoArray(sums, at + axes * diffused + NEXT);
  }
}
