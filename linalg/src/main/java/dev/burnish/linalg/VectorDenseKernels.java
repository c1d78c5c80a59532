package dev.burnish.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The dot product in lanes, which the JIT may not do itself because it reorders the sum. */
final class VectorDenseKernels extends DenseKernels {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  /** As in {@link VectorBlockKernels}. */
  private static final Class<? extends DoubleVector> EXACT =
      LANES.vectorType().asSubclass(DoubleVector.class);

  private static final ThreadLocal<double[]> LANE_SUMS =
      ThreadLocal.withInitial(() -> new double[LANES.length()]);

  static DenseKernels create() {
    return new VectorDenseKernels();
  }

  @Override
  double dot(double[] x, double[] y, int from, int to) {
    double[] laneSums = LANE_SUMS.get();
    int end = from + LANES.loopBound(to - from);
    DoubleVector sums = DoubleVector.zero(LANES);
    for (int i = from; i < end; i += LANES.length()) {
      sums = DoubleVector.fromArray(LANES, x, i).mul(DoubleVector.fromArray(LANES, y, i)).add(sums);
    }
    // reduceLanes promises no order, so its bits could change when the JIT compiles it.
    EXACT.cast(sums).intoArray(laneSums, 0);
    double sum = super.dot(x, y, end, to);
    for (double lane : laneSums) {
      sum += lane;
    }
    return sum;
  }
}
