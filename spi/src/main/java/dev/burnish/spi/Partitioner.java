package dev.burnish.spi;

import org.apiguardian.api.API;

/** Splits a graph. The same graph always gets the same parts. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface Partitioner {
  /**
   * Returns a new array with the part of each vertex, from 0. It balances the weights of the
   * vertices, and cuts entries of little weight. The arguments are neither changed nor kept.
   *
   * @param entryWeights positive, and symmetric as the graph is
   */
  int[] partition(Sparsity graph, int[] vertexWeights, int[] entryWeights, int parts);
}
