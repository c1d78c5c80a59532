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

  Edges(Grid grid, Stencils stencils, Diffusion diffusion, Physics physics, int from, int to) {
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
    int size = physics.place("Edge");
    geometry = new double[count * size];

    onLine = new double[count];
    int[] lineStarts = grid.structure.lineStarts();
    int nextInterior = 0;
    int nextCut = interior;
    for (int v = from; v < to; v++) {
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        if (columns[e] > v || columns[e] < from) {
          // Both parts orient a shared edge alike, so that its two fluxes cancel exactly.
          int a = Math.min(v, columns[e]);
          int b = Math.max(v, columns[e]);
          int edge = b < owned ? nextInterior++ : nextCut++;
          int maskA = a < from ? -1 : 0;
          int maskB = b >= to ? -1 : 0;
          int reverse = sparsity.find(columns[e], v);
          int entry = a == v ? e : reverse;
          first[edge] = a ^ maskA;
          firstDiagonal[edge] = stencils.diagonals[a] ^ maskA;
          firstRow[edge] = entry ^ maskA;
          second[edge] = b ^ maskB;
          secondDiagonal[edge] = stencils.diagonals[b] ^ maskB;
          secondRow[edge] = (a == v ? reverse : e) ^ maskB;
          onLine[edge] = b == a + 1 && Arrays.binarySearch(lineStarts, b) < 0 ? 1 : 0;
          describe(grid, diffusion, physics, a, entry, size * edge);
          geometry[size * (edge + 1) - 1] = 3 / stencils.degrees[a] + 3 / stencils.degrees[b];
        }
      }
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

  private void describe(
      Grid grid, Diffusion diffusion, Physics physics, int a, int entry, int start) {
    int dim = grid.dim;
    int b = grid.structure.sparsity().columns()[entry];
    double area = Grid.length(grid.normals, entry * dim, dim);
    int at = start;
    for (int k = 0; k < dim; k++) {
      geometry[at++] = area > 0 ? grid.normals[entry * dim + k] / area : 0;
    }
    geometry[at] = area;
    at += 2;
    if (physics.viscous) {
      for (int k = 0; k < dim; k++) {
        geometry[at++] = grid.along(a, b, k);
      }
      geometry[at++] = diffusion.inverseSpacing(entry);
      geometry[at] = diffusion.share(a, entry);
    }
  }
}
