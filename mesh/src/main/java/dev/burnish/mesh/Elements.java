package dev.burnish.mesh;

import org.apiguardian.api.API;

/**
 * Cells or faces of one shape.
 *
 * @param shape their shape
 * @param corners the zero-based vertices of each element in turn; shared, never changed
 */
@API(status = API.Status.STABLE)
public record Elements(Shape shape, int[] corners) {
  /** Returns the number of elements. */
  public int count() {
    return corners.length / shape.corners();
  }
}
