package dev.burnish.mesh.refine;

import java.util.stream.IntStream;

/**
 * How a result depends on its mesh. The equations of a vertex are the balances of mass, momentum
 * and energy, and then any others.
 *
 * @param changes its change when the cells are halved, for each of {@link Refiner#directions}
 * @param imbalances for each of those, the truncation error of each equation of each vertex
 * @param adjoint the weight of each of those in the result
 * @param slopes its derivative by each of the mesh's coordinates
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ErrorSources(
    double[] changes, double[][] imbalances, double[] adjoint, double[] slopes) {
  /** Returns those of this result plus a multiple of another of the same flow. */
  public ErrorSources plus(double factor, ErrorSources other) {
    return new ErrorSources(
        plus(changes, factor, other.changes),
        imbalances,
        plus(adjoint, factor, other.adjoint),
        plus(slopes, factor, other.slopes));
  }

  private static double[] plus(double[] own, double factor, double[] other) {
    return IntStream.range(0, own.length).mapToDouble(i -> own[i] + factor * other[i]).toArray();
  }
}
