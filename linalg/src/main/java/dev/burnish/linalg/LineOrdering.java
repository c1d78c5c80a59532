package dev.burnish.linalg;

import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.Optional;

/**
 * A numbering of a graph for threads and line solvers: lines along the strongest couplings, whole
 * lines shared out among parts, and each part's lines in reverse Cuthill-McKee order. Its arrays
 * are new, and belong to the caller.
 *
 * @param order the old number of each new vertex
 * @param lineStarts the first new vertex of each line, then the number of vertices
 * @param partStarts the first new vertex of each part, then the number of vertices
 */
public record LineOrdering(int[] order, int[] lineStarts, int[] partStarts) {
  /**
   * Numbers a graph, and splits it by recursive bisection into parts of about equal work.
   *
   * @param strengths how strongly each entry of the graph couples its vertices
   */
  public static LineOrdering partitioning(Sparsity graph, float[] strengths, int parts) {
    return partitioning(graph, strengths, new int[] {0, parts}, Optional.empty());
  }

  /**
   * The same for the threads of several ranks.
   *
   * @param firstParts the first part of each rank, then the number of parts
   * @param partitioner shares the lines out among the ranks; without one, bisection does that too
   */
  public static LineOrdering partitioning(
      Sparsity graph, float[] strengths, int[] firstParts, Optional<Partitioner> partitioner) {
    Lines lines = Lines.build(graph, strengths, new int[graph.rows()]);
    LineGraph lineGraph = new LineGraph(graph, lines);
    int ranks = firstParts.length - 1;
    int parts = firstParts[ranks];
    int[] cuts = new int[parts + 1];
    cuts[parts] = lines.count();
    if (ranks == 1 || partitioner.isEmpty()) {
      bisect(lineGraph, cuts, 0, parts);
    } else {
      int[] rankCuts =
          lineGraph.sortByGroups(lineGraph.partition(partitioner.get(), strengths, ranks), ranks);
      for (int rank = 0; rank < ranks; rank++) {
        cuts[firstParts[rank + 1]] = rankCuts[rank + 1];
        bisect(lineGraph, cuts, firstParts[rank], firstParts[rank + 1]);
      }
    }
    return number(lines, lineGraph, cuts);
  }

  /** Numbers a graph that is already split into parts, keeping each vertex in its part. */
  static LineOrdering within(Sparsity graph, float[] strengths, int[] partStarts) {
    int[] partOf = new int[graph.rows()];
    for (int p = 0; p + 1 < partStarts.length; p++) {
      Arrays.fill(partOf, partStarts[p], partStarts[p + 1], p);
    }
    Lines lines = Lines.build(graph, strengths, partOf);
    LineGraph lineGraph = new LineGraph(graph, lines);
    int[] partOfLine = new int[lines.count()];
    Arrays.setAll(partOfLine, line -> partOf[lines.vertices()[lines.starts()[line]]]);
    int[] cuts = lineGraph.sortByGroups(partOfLine, partStarts.length - 1);
    return number(lines, lineGraph, cuts);
  }

  /** Returns the new number of each old vertex. */
  public int[] inverse() {
    int[] inverse = new int[order.length];
    for (int v = 0; v < order.length; v++) {
      inverse[order[v]] = v;
    }
    return inverse;
  }

  private static void bisect(LineGraph lines, int[] cuts, int firstPart, int endPart) {
    if (endPart - firstPart > 1) {
      int middle = (firstPart + endPart) / 2;
      lines.sortByLevels(cuts[firstPart], cuts[endPart]);
      double share = (double) (middle - firstPart) / (endPart - firstPart);
      cuts[middle] = lines.split(cuts[firstPart], cuts[endPart], share);
      bisect(lines, cuts, firstPart, middle);
      bisect(lines, cuts, middle, endPart);
    }
  }

  private static LineOrdering number(Lines lines, LineGraph lineGraph, int[] cuts) {
    int[] order = new int[lines.vertices().length];
    int[] lineStarts = new int[lines.count() + 1];
    int[] partStarts = new int[cuts.length];
    int numbered = 0;
    for (int p = 0; p + 1 < cuts.length; p++) {
      lineGraph.sortByLevels(cuts[p], cuts[p + 1]);
      for (int k = cuts[p + 1] - 1; k >= cuts[p]; k--) {
        int line = lineGraph.order[k];
        int length = lines.starts()[line + 1] - lines.starts()[line];
        System.arraycopy(
            lines.vertices(), lines.starts()[line], order, lineStarts[numbered], length);
        lineStarts[numbered + 1] = lineStarts[numbered] + length;
        numbered++;
      }
      partStarts[p + 1] = lineStarts[numbered];
    }
    return new LineOrdering(order, lineStarts, partStarts);
  }
}
