package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.List;

/** Control volumes in the solver's numbering, where lines are runs and each thread has a part. */
final class Grid {
  /**
   * A boundary's share of the faces: for each corner of the mesh's faces a vertex, an outward area
   * vector and, if the grid moves, its moment.
   */
  record Patch(
      String name,
      BoundaryCondition condition,
      int[] vertices,
      double[] normals,
      double[] moments) {}

  record Cells(double[] coordinates, double[] volumes, double[] wallDistance) {}

  /** The number of agglomerations between the mesh and this grid. */
  final int level;

  final int dim;

  /** Halo included; so are the arrays by vertex. */
  final int vertices;

  final Layout layout;
  final Structure structure;
  final double[] coordinates;
  final double[] volumes;

  /** The distance to the nearest no-slip wall, infinite if there is none. */
  final double[] wallDistance;

  /**
   * For each entry of the pattern, the area vector from its row toward its column; during set-up
   * only.
   */
  double[] normals;

  /** The same faces' ∫ x × dS, of three components; empty for a grid at rest. */
  final double[] moments;

  /** Their corners at owned vertices. */
  final List<Patch> patches;

  Grid(
      int level,
      Structure structure,
      Cells cells,
      double[] normals,
      double[] moments,
      List<Patch> patches) {
    this.level = level;
    this.structure = structure;
    this.layout = structure.layout();
    this.vertices = layout.vertices() + layout.haloVertices();
    this.dim = cells.coordinates().length / vertices;
    this.coordinates = cells.coordinates();
    this.volumes = cells.volumes();
    this.wallDistance = cells.wallDistance();
    this.normals = normals;
    this.moments = moments;
    this.patches = patches;
  }

  /** Frees the normals, which the edges of a discretisation repeat. */
  void forgetNormals() {
    normals = new double[0];
  }

  /** Returns the grid whose volumes and faces are the sums of this one's. */
  Grid coarsen(Agglomeration agglomeration, double[] fineNormals) {
    int[] parents = agglomeration.parents();
    Sparsity coarse = agglomeration.coarse().sparsity();
    int[] sizes = new int[coarse.rows()];
    for (int v = 0; v < layout.vertices(); v++) {
      sizes[parents[v]]++;
    }
    Cells cells =
        new Cells(
            new double[sizes.length * dim], new double[sizes.length], new double[sizes.length]);
    for (int v = 0; v < layout.vertices(); v++) {
      int parent = parents[v];
      cells.volumes()[parent] += volumes[v];
      // Means, as the coarse state is one.
      cells.wallDistance()[parent] += wallDistance[v] / sizes[parent];
      for (int k = 0; k < dim; k++) {
        cells.coordinates()[parent * dim + k] += coordinates[v * dim + k] / sizes[parent];
      }
    }
    Layout coarseLayout = agglomeration.coarse().layout();
    coarseLayout.exchange(cells.coordinates(), dim);
    coarseLayout.exchange(cells.wallDistance(), 1);
    return new Grid(
        level + 1,
        agglomeration.coarse(),
        cells,
        sumFaces(fineNormals, parents, coarse),
        sumFaces(moments, parents, coarse),
        patches.stream()
            .map(
                p ->
                    new Patch(
                        p.name(),
                        p.condition(),
                        renumbered(p.vertices(), parents),
                        p.normals(),
                        p.moments()))
            .toList());
  }

  Vec point(int vertex) {
    return Vec.of(coordinates, vertex * dim, dim);
  }

  /** Returns a component of the vector from one vertex to another. */
  double along(int from, int to, int axis) {
    return coordinates[to * dim + axis] - coordinates[from * dim + axis];
  }

  static double length(double[] vectors, int at, int dim) {
    double z = dim == 3 ? vectors[at + 2] : 0;
    return Math.sqrt(vectors[at] * vectors[at] + vectors[at + 1] * vectors[at + 1] + z * z);
  }

  static int[] renumbered(int[] vertices, int[] numbers) {
    int[] renumbered = new int[vertices.length];
    for (int i = 0; i < renumbered.length; i++) {
      renumbered[i] = numbers[vertices[i]];
    }
    return renumbered;
  }

  private double[] sumFaces(double[] byEntry, int[] parents, Sparsity coarse) {
    int[] starts = structure.sparsity().rowStarts();
    int[] columns = structure.sparsity().columns();
    int width = byEntry.length / columns.length;
    double[] sums = new double[coarse.columns().length * width];
    for (int v = 0; width > 0 && v < vertices; v++) {
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        int entry = coarse.find(parents[v], parents[columns[e]]);
        for (int k = 0; parents[v] != parents[columns[e]] && k < width; k++) {
          sums[entry * width + k] += byEntry[e * width + k];
        }
      }
    }
    return sums;
  }
}
