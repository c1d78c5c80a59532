package dev.burnish.mesh.dual;

import dev.burnish.mesh.geometry.EdgeTable;
import java.util.Arrays;

/**
 * Closes the dual where a quadrilateral meets two triangles. The two sides share that face out
 * differently among its corners, and the difference becomes facets of its four edges. Between two
 * merged prisms these cancel.
 */
public final class Seams {
  private final DualFacets facets;
  private final EdgeTable edges;

  /** What the quadrilateral gives each corner, less what the triangles do; corner 0 twice. */
  private final DualFacets.Sums excess;

  private final int[] halves = new int[6];

  private Seams(DualFacets facets, EdgeTable edges, boolean moments) {
    this.facets = facets;
    this.edges = edges;
    excess = new DualFacets.Sums(new double[15], new double[moments ? 15 : 0]);
  }

  /** Takes the corners that {@link FlatTetrahedra.Merged#seams} describes. */
  public static void close(
      int[] quadrilaterals, DualFacets facets, EdgeTable edges, DualFacets.Sums sums) {
    Seams seams = new Seams(facets, edges, sums.moments().length > 0);
    for (int first = 0; first < quadrilaterals.length; first += 4) {
      seams.measure(quadrilaterals, first);
      seams.passRound(quadrilaterals, first, seams.excess.normals(), sums.normals());
      seams.passRound(quadrilaterals, first, seams.excess.moments(), sums.moments());
    }
  }

  private void measure(int[] corners, int first) {
    Arrays.fill(excess.normals(), 0);
    Arrays.fill(excess.moments(), 0);
    System.arraycopy(corners, first, halves, 0, 3);
    System.arraycopy(corners, first + 2, halves, 3, 2);
    halves[5] = corners[first];
    facets.addCornerFacets(corners, first, 4, 1, excess, 0);
    facets.addCornerFacets(halves, 0, 3, -1, excess, 0);
    facets.addCornerFacets(halves, 3, 3, -1, excess, 2);
  }

  /** Sends each corner's excess along the edges, with nothing left to go round in a circle. */
  private void passRound(int[] corners, int first, double[] byCorner, double[] byEdge) {
    for (int side = 0; side < 4 && byEdge.length > 0; side++) {
      int from = corners[first + side];
      int to = corners[first + (side + 1) % 4];
      int edge = edges.find(Math.min(from, to), Math.max(from, to));
      for (int k = 0; k < 3; k++) {
        double near = at(byCorner, side, k) - at(byCorner, side + 1, k);
        double far = at(byCorner, side + 3, k) - at(byCorner, side + 2, k);
        byEdge[3 * edge + k] += (from < to ? 1 : -1) * (3 * near + far) / 8;
      }
    }
  }

  private static double at(double[] byCorner, int corner, int axis) {
    return byCorner[3 * (corner % 4) + axis] + (corner % 4 == 0 ? byCorner[12 + axis] : 0);
  }
}
