package dev.burnish.rans.internal.grid;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.List;

/**
 * How control volumes are joined, in the solver's numbering, where lines are runs and each thread
 * has a part. Moving a vertex changes none of it.
 */
public final class Topology {
  /** The number of agglomerations between the mesh and this grid. */
  public final int level;

  /** Halo included; so are the arrays by vertex. */
  public final int vertices;

  public final Layout layout;
  public final Structure structure;
  public final List<Patch> patches;

  /** The entry of each vertex's diagonal block. */
  public final int[] diagonals;

  /** Those of each part. */
  public final Edges[] edges;

  public Topology(int level, Structure structure, List<Patch> patches) {
    this.level = level;
    this.structure = structure;
    this.patches = patches;
    layout = structure.layout();
    vertices = layout.vertices() + layout.haloVertices();
    diagonals = new int[vertices];
    Arrays.setAll(diagonals, v -> structure.sparsity().find(v, v));
    edges = new Edges[layout.parts()];
    layout.forEachPart((p, from, to) -> edges[p] = new Edges(structure, diagonals, from, to));
  }

  public Topology coarsen(Agglomeration agglomeration) {
    int[] parents = agglomeration.parents();
    return new Topology(
        level + 1,
        agglomeration.coarse(),
        patches.stream()
            .map(
                p ->
                    new Patch(
                        p.name(), p.condition(), p.noSlip(), renumbered(p.vertices(), parents)))
            .toList());
  }

  public static int[] renumbered(int[] vertices, int[] numbers) {
    int[] renumbered = new int[vertices.length];
    Arrays.setAll(renumbered, i -> numbers[vertices[i]]);
    return renumbered;
  }
}
