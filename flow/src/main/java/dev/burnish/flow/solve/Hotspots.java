package dev.burnish.flow.solve;

import dev.burnish.flow.Hotspot;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import java.util.Arrays;
import java.util.List;

/** Places a vertex for the user. */
final class Hotspots {
  private Hotspots() {}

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
