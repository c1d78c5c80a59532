package dev.burnish.mesh.geometry;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import java.util.Arrays;

/** The distinct edges of a mesh's cells, sorted by lower vertex and then by upper vertex. */
public final class EdgeTable {
  private final int[] rowStart;
  private final int[] ends;

  public EdgeTable(Mesh mesh) {
    int vertices = mesh.vertices();
    rowStart = new int[vertices + 1];
    int[] rowEnd = new int[vertices];
    for (Elements cells : mesh.cells()) {
      int[] edges = Topology.edges(cells.shape());
      int[] corners = cells.corners();
      int size = cells.shape().corners();
      for (int first = 0; first < corners.length; first += size) {
        countCell(corners, first, edges, rowEnd);
      }
    }
    int total = 0;
    for (int vertex = 0; vertex < vertices; vertex++) {
      int count = rowEnd[vertex];
      rowEnd[vertex] = total;
      total = Math.addExact(total, count);
    }
    int[] uppers = new int[total];
    for (Elements cells : mesh.cells()) {
      int[] edges = Topology.edges(cells.shape());
      int[] corners = cells.corners();
      int size = cells.shape().corners();
      for (int first = 0; first < corners.length; first += size) {
        fileCell(corners, first, edges, rowEnd, uppers);
      }
    }
    int[] seenUntil = new int[vertices];
    for (int vertex = 0, from = 0; vertex < vertices; from = rowEnd[vertex++]) {
      rowStart[vertex + 1] =
          sortDistinct(uppers, from, rowEnd[vertex], rowStart[vertex], seenUntil);
    }
    ends = new int[2 * rowStart[vertices]];
    for (int vertex = 0; vertex < vertices; vertex++) {
      for (int edge = rowStart[vertex]; edge < rowStart[vertex + 1]; edge++) {
        ends[2 * edge] = vertex;
        ends[2 * edge + 1] = uppers[edge];
      }
    }
  }

  /** Returns the lower and the upper vertex of each edge in turn. */
  public int[] ends() {
    return ends;
  }

  /** Returns the number of an edge that exists. */
  public int find(int lower, int upper) {
    int edge = rowStart[lower];
    while (ends[2 * edge + 1] != upper) {
      edge++;
    }
    return edge;
  }

  // The work on one cell is a method so that a cold JVM compiles it after a few hundred cells.
  private static void countCell(int[] corners, int first, int[] edges, int[] counts) {
    for (int i = 0; i < edges.length; i += 2) {
      int a = corners[first + edges[i]];
      int b = corners[first + edges[i + 1]];
      counts[Math.min(a, b)]++;
    }
  }

  private static void fileCell(int[] corners, int first, int[] edges, int[] rowEnd, int[] uppers) {
    for (int i = 0; i < edges.length; i += 2) {
      int a = corners[first + edges[i]];
      int b = corners[first + edges[i + 1]];
      uppers[rowEnd[Math.min(a, b)]++] = Math.max(a, b);
    }
  }

  /**
   * Moves the distinct values of a range, sorted, down to {@code target}; returns their end.
   *
   * @param seenUntil for each value, the end of the last range that held it
   */
  private static int sortDistinct(int[] values, int from, int to, int target, int[] seenUntil) {
    int end = target;
    for (int i = from; i < to; i++) {
      if (seenUntil[values[i]] != to) {
        seenUntil[values[i]] = to;
        values[end++] = values[i];
      }
    }
    Arrays.sort(values, target, end);
    return end;
  }
}
