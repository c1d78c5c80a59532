package dev.burnish.rans.internal.grid;

import dev.burnish.rans.internal.periodic.Folding;
import dev.burnish.rans.internal.periodic.Images;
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

  /** Halo and images included; so are the arrays by vertex, but for the solvers' vectors. */
  public final int vertices;

  public final Layout layout;

  /** As the kernels see it, with a row and a column for each image. */
  public final Structure structure;

  /** As solvers see it. With no images, that is the same. */
  public final Structure folded;

  public final Images images;
  public final List<Patch> patches;

  /** The entry of each vertex's diagonal block. */
  public final int[] diagonals;

  /** Those of each part. */
  public final Edges[] edges;

  /** For each vertex of the level above, its agglomerate. */
  private final int[] parents;

  /** Takes a structure with a row and a column for each image. */
  public Topology(Structure structure, Images images, List<Patch> patches) {
    this(0, structure, Folding.folded(structure, images), images, patches, new int[0]);
  }

  private Topology(
      int level,
      Structure structure,
      Structure folded,
      Images images,
      List<Patch> patches,
      int[] parents) {
    this.level = level;
    this.structure = structure;
    this.folded = folded;
    this.images = images;
    this.patches = patches;
    this.parents = parents;
    layout = structure.layout();
    vertices = images.first() + images.count();
    diagonals = new int[vertices];
    Arrays.setAll(diagonals, v -> structure.sparsity().find(v, v));
    edges = new Edges[layout.parts()];
    layout.forEachPart((p, from, to) -> edges[p] = new Edges(structure, diagonals, from, to));
  }

  /** Takes agglomerates of the {@link #folded} structure. */
  public Topology coarsen(Agglomeration agglomeration) {
    Folding.Coarse coarse = Folding.coarsened(structure, images, agglomeration);
    int[] numbers = coarse.agglomeration().parents();
    return new Topology(
        level + 1,
        coarse.agglomeration().coarse(),
        agglomeration.coarse(),
        coarse.images(),
        patches.stream()
            .map(
                p ->
                    new Patch(
                        p.name(), p.condition(), p.noSlip(), renumbered(p.vertices(), numbers)))
            .toList(),
        numbers);
  }

  /** Collective. Returns the volumes and faces of agglomerates, given those of the level above. */
  public Dual merge(Metrics finer) {
    Dual dual = finer.merged(new Agglomeration(parents, structure));
    images.place(dual.cells().coordinates(), dual.cells().dim());
    images.copy(dual.cells().wallDistance());
    return dual;
  }

  public static int[] renumbered(int[] vertices, int[] numbers) {
    int[] renumbered = new int[vertices.length];
    Arrays.setAll(renumbered, i -> numbers[vertices[i]]);
    return renumbered;
  }
}
