package dev.burnish.mesh.refine;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.EdgeTable;
import dev.burnish.mesh.geometry.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The edges of a mesh in sheets, which can only be split as a whole. The opposite sides of a
 * quadrilateral are of one sheet, and so are twins. So a layer of cells is a sheet, and so is the
 * column on an edge of the wall, while an edge among simplices is a sheet by itself.
 *
 * <p>The ends of edge e are 2e and 2e + 1, and the sides of sheet s are 2s and 2s + 1.
 */
final class Sheets {
  final Mesh mesh;

  /** The vertex at each end. */
  final int[] vertex;

  /** For each end, the one at which its grid line goes on through the vertex, or -1. */
  final int[] onward;

  /** The edges that are a side of a triangle. */
  final BitSet onTriangle = new BitSet();

  /** The number of edges in each sheet. */
  final int[] sizes;

  private final EdgeTable table;
  private final int[] side;

  Sheets(Mesh mesh, List<int[]> twins) {
    this.mesh = mesh;
    table = new EdgeTable(mesh);
    vertex = table.ends();
    UnionFind ends = new UnionFind(vertex.length);
    CellLists.forEachPolygon(
        mesh.cells(),
        (shape, corners) -> {
          for (int i = 0; i < (shape == Shape.TRIANGLE ? 3 : 2); i++) {
            int end = end(corners[i], corners[(i + 1) % 3]);
            if (shape == Shape.TRIANGLE) {
              onTriangle.set(end / 2);
            } else {
              join(ends, end, end(corners[(i + 3) % 4], corners[i + 2]));
            }
          }
        });
    for (int[] partner : twins) {
      for (int end = 0; end < vertex.length; end += 2) {
        int twin = search(partner[vertex[end]], partner[vertex[end + 1]]);
        if (twin >= 0) {
          join(ends, end, twin);
        }
      }
    }
    side = new int[vertex.length];
    int count = 0;
    for (int end = 0; end < vertex.length; end++) {
      int first = ends.find(end);
      side[end] = first < end ? side[first] : end % 2 == 0 ? 2 * count++ : side[end - 1] + 1;
    }
    sizes = new int[count];
    IntStream.range(0, edges()).forEach(edge -> sizes[sheet(edge)]++);
    onward = onward();
  }

  int edges() {
    return vertex.length / 2;
  }

  int count() {
    return sizes.length;
  }

  int sheet(int edge) {
    return side[2 * edge] / 2;
  }

  int side(int end) {
    return side[end];
  }

  /** Returns the end at a vertex of its edge to another, which exists. */
  int end(int at, int other) {
    return at < other ? 2 * table.find(at, other) : 2 * table.find(other, at) + 1;
  }

  int sheetBetween(int one, int other) {
    return side[end(one, other)] / 2;
  }

  /** Like {@link #end}, but returns -1 if there is no such edge. */
  int search(int at, int other) {
    long wanted = (long) Math.min(at, other) * mesh.vertices() + Math.max(at, other);
    int low = 0;
    int high = wanted < 0 ? 0 : edges();
    while (low < high) {
      int edge = (low + high) >>> 1;
      long found = (long) vertex[2 * edge] * mesh.vertices() + vertex[2 * edge + 1];
      if (found == wanted) {
        return 2 * edge + (at < other ? 0 : 1);
      }
      low = found < wanted ? edge + 1 : low;
      high = found < wanted ? high : edge;
    }
    return -1;
  }

  /** Returns the way from an end to the other end of its edge. */
  Offset from(int end) {
    return Offset.between(mesh, vertex[end], vertex[end ^ 1]);
  }

  private static void join(UnionFind ends, int one, int other) {
    ends.join(one, other);
    ends.join(one ^ 1, other ^ 1);
  }

  /** Two edges are in line if each cell round their vertex has just one of them. */
  private int[] onward() {
    int[] cellsAt = new int[mesh.vertices()];
    long[] cellsOf = new long[vertex.length];
    CellLists.forEach(
        mesh.cells(),
        (shape, corners) -> {
          int[] edges = Topology.edges(shape);
          for (int i = 0; i < edges.length; i++) {
            int at = corners[edges[i]];
            cellsOf[end(at, corners[edges[i ^ 1]])] |= 1L << cellsAt[at];
          }
          for (int corner : corners) {
            cellsAt[corner]++;
          }
        });
    int[] found = new int[vertex.length];
    int[] last = new int[mesh.vertices()];
    int[] earlier = new int[vertex.length];
    Arrays.fill(found, -1);
    Arrays.fill(last, -1);
    for (int end = 0; end < vertex.length; end++) {
      int at = vertex[end];
      if (onTriangle.get(end / 2) || cellsAt[at] >= Long.SIZE) {
        continue;
      }
      for (int other = last[at]; other >= 0; other = earlier[other]) {
        if ((cellsOf[end] ^ cellsOf[other]) == (1L << cellsAt[at]) - 1) {
          found[end] = other;
          found[other] = end;
        }
      }
      earlier[end] = last[at];
      last[at] = end;
    }
    return found;
  }
}
