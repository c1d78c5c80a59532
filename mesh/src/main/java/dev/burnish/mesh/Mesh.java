package dev.burnish.mesh;

import java.util.List;
import org.apiguardian.api.API;

/**
 * An unstructured mesh of mixed first-order cells. Its arrays are shared and never changed.
 *
 * @param dimension 2 or 3
 * @param coordinates {@code dimension} numbers for each vertex in turn
 * @param cells the cells, grouped by shape
 * @param boundaries named sets of faces that together close the mesh
 */
@API(status = API.Status.STABLE)
public record Mesh(
    int dimension, double[] coordinates, List<Elements> cells, List<Boundary> boundaries) {
  /** Returns the number of vertices. */
  public int vertices() {
    return coordinates.length / dimension;
  }
}
