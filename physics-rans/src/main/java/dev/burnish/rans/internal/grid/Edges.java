package dev.burnish.rans.internal.grid;

import dev.burnish.spi.Structure;
import java.util.Arrays;

/**
 * The edges that touch one part. An edge between two parts is computed by both, and each writes its
 * own end only: the other end's indices are stored as complements, which kernels do not write to.
 */
public final class Edges {
  public final int count;

  /** The edges before this one have no end in the halo. */
  public final int interior;

  public final int[] first;
  public final int[] second;
  public final int[] firstDiagonal;
  public final int[] secondDiagonal;

  /** The entry in the first vertex's row and the second's column, and the reverse. */
  public final int[] firstRow;

  public final int[] secondRow;

  /** 1 for an edge of a line, else 0. */
  public final double[] onLine;

  Edges(Structure structure, int[] diagonals, int from, int to) {
    int[] starts = structure.sparsity().rowStarts();
    int[] columns = structure.sparsity().columns();
    int owned = structure.layout().vertices();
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
    onLine = new double[count];

    int[] lineStarts = structure.lineStarts();
    int nextLine = Arrays.binarySearch(lineStarts, from);
    int nextInterior = 0;
    int nextCut = interior;
    for (int v = from; v < to; v++) {
      nextLine += lineStarts[nextLine] == v ? 1 : 0;
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        int j = columns[e];
        if (j > v || j < from) {
          int edge = j < owned ? nextInterior++ : nextCut++;
          int reverse = structure.sparsity().find(j, v);
          // Both parts orient a shared edge alike, so that its two fluxes cancel exactly.
          int firstMask = j < from ? -1 : 0;
          int secondMask = j >= to ? -1 : 0;
          first[edge] = Math.min(v, j) ^ firstMask;
          second[edge] = Math.max(v, j) ^ secondMask;
          firstDiagonal[edge] = diagonals[Math.min(v, j)] ^ firstMask;
          secondDiagonal[edge] = diagonals[Math.max(v, j)] ^ secondMask;
          firstRow[edge] = (j > v ? e : reverse) ^ firstMask;
          secondRow[edge] = (j > v ? reverse : e) ^ secondMask;
          onLine[edge] = j == v + 1 && j < lineStarts[nextLine] ? 1 : 0;
        }
      }
    }
  }

  /** Returns an index, whether it is stored as a complement or not. */
  public static int plain(int index) {
    return Math.max(index, ~index);
  }
}
