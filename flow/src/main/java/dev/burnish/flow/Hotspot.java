package dev.burnish.flow;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The place of a large residual, in terms that a user can find on the mesh.
 *
 * @param equation the equation's name
 * @param vertex the vertex's number in the mesh, from 0
 * @param position its two or three coordinates
 * @param nearestBoundary the boundary that has the nearest vertex
 * @param distance how far that vertex is, in mesh units
 */
@API(status = API.Status.STABLE)
public record Hotspot(
    String equation, int vertex, List<Double> position, String nearestBoundary, double distance) {

  static Hotspot at(Mesh mesh, int vertex, String equation) {
    int dimension = mesh.dimension();
    double[] xyz = mesh.coordinates();
    String nearest = "";
    double least = Double.POSITIVE_INFINITY;
    for (Boundary boundary : mesh.boundaries()) {
      for (Elements faces : boundary.faces()) {
        for (int corner : faces.corners()) {
          double squared = 0;
          for (int k = 0; k < dimension; k++) {
            double offset = xyz[corner * dimension + k] - xyz[vertex * dimension + k];
            squared += offset * offset;
          }
          if (squared < least) {
            least = squared;
            nearest = boundary.name();
          }
        }
      }
    }
    List<Double> position =
        Arrays.stream(xyz, vertex * dimension, (vertex + 1) * dimension).boxed().toList();
    return new Hotspot(equation, vertex, position, nearest, Math.sqrt(least));
  }
}
