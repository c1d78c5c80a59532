package dev.burnish.mesh.geometry;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshQuality;
import java.util.Arrays;
import java.util.List;

/** Keeps the least or the greatest of the values that it is offered, with its place. */
public final class ExtremeFinder {
  private final Mesh mesh;
  private final double sign;
  private double best = Double.NEGATIVE_INFINITY;
  private int[] vertices = new int[0];

  private ExtremeFinder(Mesh mesh, double sign) {
    this.mesh = mesh;
    this.sign = sign;
  }

  public static ExtremeFinder least(Mesh mesh) {
    return new ExtremeFinder(mesh, -1);
  }

  public static ExtremeFinder greatest(Mesh mesh) {
    return new ExtremeFinder(mesh, 1);
  }

  /** Offers the value at the centre of some vertices. */
  public void offer(double value, int[] corners, int first, int count) {
    if (sign * value > best) {
      best = sign * value;
      vertices = Arrays.copyOfRange(corners, first, first + count);
    }
  }

  public MeshQuality.Extreme extreme() {
    Double[] place = new Double[mesh.dimension()];
    for (int axis = 0; axis < place.length; axis++) {
      double sum = 0;
      for (int vertex : vertices) {
        sum += mesh.coordinates()[place.length * vertex + axis];
      }
      place[axis] = sum / vertices.length;
    }
    return new MeshQuality.Extreme(sign * best, List.of(place));
  }
}
