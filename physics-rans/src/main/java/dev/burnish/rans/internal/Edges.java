package dev.burnish.rans.internal;

import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/**
 * The edges that touch one part. An edge between two parts is computed by both, and each writes its
 * own end only: the other end's indices are stored as complements, which kernels do not write to.
 */
final class Edges {
  final int count;

  /** The edges before this one have no end in the halo. */
  final int interior;

  final int[] first;
  final int[] second;
  final int[] firstDiagonal;
  final int[] secondDiagonal;

  /** The entry in the first vertex's row and the second's column, and the reverse. */
  final int[] firstRow;

  final int[] secondRow;

  /** An Edge record for each. */
  final double[] geometry;

  /** 1 for an edge of a line, else 0. */
  final double[] onLine;

  Edges(
      Grid grid,
      Stencils stencils,
      Diffusion diffusion,
      EdgeFit fit,
      Physics physics,
      int from,
      int to) {
    Sparsity sparsity = grid.structure.sparsity();
    int[] starts = sparsity.rowStarts();
    int[] columns = sparsity.columns();
    int owned = grid.layout.vertices();
    int found = 0;
    int cut = 0;
    for (int v = from; v < to; v++) {
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        found += columns[e] > v || columns[e] < from ? 1 : 0;
        cut += columns[e] >= owned ? 1 : 0;
      }
    }
    count = found;
    interior = found - cut;
    first = new int[count];
    second = new int[count];
    firstDiagonal = new int[count];
    secondDiagonal = new int[count];
    firstRow = new int[count];
    secondRow = new int[count];
    geometry = new double[count * physics.place("Edge")];
    onLine = new double[count];
    Filing filing = new Filing(grid, stencils, diffusion, fit, physics.viscous, from, to);
    for (int v = from; v < to; v++) {
      filing.addEdgesOf(v);
    }
  }

  /** Writes the speed of each face. */
  void follow(Grid grid, Pose pose) {
    int dim = grid.dim;
    for (int edge = 0; edge < count; edge++) {
      int at = edge * (geometry.length / count);
      Vec moment = Vec.of(grid.moments, 3 * Math.max(firstRow[edge], ~firstRow[edge]), 3);
      geometry[at + dim + 1] = pose.sweep(Vec.of(geometry, at, dim), geometry[at + dim], moment);
    }
  }

  /** Writes each face's area vector to both its entries of the pattern. */
  void writeNormals(int dim, double[] normals) {
    for (int edge = 0; edge < count; edge++) {
      int at = edge * (geometry.length / count);
      for (int k = 0; k < dim; k++) {
        double component = geometry[at + k] * geometry[at + dim];
        normals[Math.max(firstRow[edge], ~firstRow[edge]) * dim + k] = component;
        normals[Math.max(secondRow[edge], ~secondRow[edge]) * dim + k] = -component;
      }
    }
  }

  /** Adds each face's area to both its ends, where they are this part's. */
  void addAreas(int dim, double[] byVertex) {
    for (int edge = 0; edge < count; edge++) {
      double area = geometry[edge * (geometry.length / count) + dim];
      if (first[edge] >= 0) {
        byVertex[first[edge]] += area;
      }
      if (second[edge] >= 0) {
        byVertex[second[edge]] += area;
      }
    }
  }

  /** Fills the arrays, vertex by vertex in ascending order. */
  private final class Filing {
    private final Grid grid;
    private final Sparsity sparsity;
    private final Stencils stencils;
    private final Diffusion diffusion;
    private final EdgeFit fit;
    private final boolean viscous;
    private final int from;
    private final int to;
    private int nextInterior;
    private int nextCut = interior;
    private int nextLine;

    Filing(
        Grid grid,
        Stencils stencils,
        Diffusion diffusion,
        EdgeFit fit,
        boolean viscous,
        int from,
        int to) {
      this.grid = grid;
      this.sparsity = grid.structure.sparsity();
      this.stencils = stencils;
      this.diffusion = diffusion;
      this.fit = fit;
      this.viscous = viscous;
      this.from = from;
      this.to = to;
      nextLine = Arrays.binarySearch(grid.structure.lineStarts(), from);
    }

    void addEdgesOf(int v) {
      int[] lineStarts = grid.structure.lineStarts();
      nextLine += lineStarts[nextLine] == v ? 1 : 0;
      for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
        int j = sparsity.columns()[e];
        if (j > v || j < from) {
          int edge = j < grid.layout.vertices() ? nextInterior++ : nextCut++;
          int reverse = sparsity.find(j, v);
          // Both parts orient a shared edge alike, so that its two fluxes cancel exactly.
          add(edge, Math.min(v, j), Math.max(v, j), j > v ? e : reverse, j > v ? reverse : e);
          onLine[edge] = j == v + 1 && j < lineStarts[nextLine] ? 1 : 0;
        }
      }
    }

    private void add(int edge, int a, int b, int entry, int reverse) {
      int maskA = a < from ? -1 : 0;
      int maskB = b >= to ? -1 : 0;
      first[edge] = a ^ maskA;
      firstDiagonal[edge] = stencils.diagonals[a] ^ maskA;
      firstRow[edge] = entry ^ maskA;
      second[edge] = b ^ maskB;
      secondDiagonal[edge] = stencils.diagonals[b] ^ maskB;
      secondRow[edge] = reverse ^ maskB;

      int dim = grid.dim;
      double area = Grid.length(grid.normals, entry * dim, dim);
      int at = edge * (geometry.length / count);
      for (int k = 0; k < dim; k++) {
        geometry[at++] = area > 0 ? grid.normals[entry * dim + k] / area : 0;
      }
      geometry[at] = area;
      at += 2;
      for (int k = 0; k < dim; k++) {
        geometry[at++] = grid.along(a, b, k);
      }
      if (viscous) {
        geometry[at++] = diffusion.inverseSpacing(entry);
        geometry[at++] = diffusion.share(entry, reverse);
      }
      geometry[at++] = fit.lean(a, b, entry);
      geometry[at++] = fit.profileTrust(a, b);
      geometry[at] = fit.trust(a, b, entry);
    }
  }
}
