package dev.burnish.linalg;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes coarse levels by pairing each vertex with its most strongly coupled neighbour, twice. In a
 * boundary layer that coarsens 4:1 along the lines and not at all across them. It keeps nothing;
 * the levels share the finest layout's threads.
 */
public final class Agglomerator {
  /** A level this small gains nothing from another below it. */
  private static final int FEWEST_VERTICES = 40;

  private Agglomerator() {}

  /** Returns up to this many levels, each made from the one before, and with lines of its own. */
  public static List<Agglomeration> levels(Structure finest, int most) {
    List<Agglomeration> levels = new ArrayList<>();
    Structure fine = finest;
    while (levels.size() < most && fine.layout().globalVertices() >= FEWEST_VERTICES) {
      Agglomeration level = below(fine);
      if (level.coarse().layout().globalVertices() == fine.layout().globalVertices()) {
        break;
      }
      levels.add(level);
      fine = level.coarse();
    }
    return levels;
  }

  private static Agglomeration below(Structure fine) {
    Layout layout = fine.layout();
    int[] partStarts = new int[layout.parts() + 1];
    Arrays.setAll(partStarts, layout::partStart);
    CouplingGraph whole = new CouplingGraph(fine.sparsity(), fine.strengths(), partStarts);
    CouplingGraph graph = whole.withoutHalo();
    int[] pairs = graph.pair();
    CouplingGraph paired = graph.merge(pairs);
    int[] fours = paired.pair();
    CouplingGraph merged = paired.merge(fours);
    LineOrdering ordering =
        LineOrdering.within(merged.sparsity(), merged.strengths(), merged.partStarts());
    int[] numbers = ordering.inverse();
    int[] parents = new int[fine.sparsity().rows()];
    Arrays.setAll(parents, v -> v < pairs.length ? numbers[fours[pairs[v]]] : 0);
    Layout coarse = layout.coarsen(ordering.partStarts(), parents);
    CouplingGraph ordered =
        coarse.haloVertices() == 0
            ? merged.merge(numbers)
            : whole.merge(
                parents, ordering.partStarts(), coarse.vertices() + coarse.haloVertices());
    return new Agglomeration(
        parents,
        new Structure(coarse, ordered.sparsity(), ordered.strengths(), ordering.lineStarts()));
  }
}
