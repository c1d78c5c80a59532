package dev.burnish.mesh.generate.hybrid;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.BadInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Recognises the vertices that were given to Gmsh in the mesh that comes back, however it numbers
 * them. They are given in single precision, which survives any rounding on the way.
 */
final class GivenVertices {
  private final Map<Vec3, Integer> numbers = new HashMap<>();

  /** Remembers a vertex, and returns its coordinates as text. */
  String give(int vertex, Vec3 point, String separator) {
    Vec3 given = rounded(point);
    numbers.put(given, vertex);
    return given.x() + separator + given.y() + separator + given.z();
  }

  /**
   * Returns the corners of the mesh's simplices, in our numbers.
   *
   * @param faces the number of boundary faces that were given
   * @param adding takes each new vertex, and returns its number
   */
  int[] corners(Mesh mesh, int faces, ToIntFunction<Vec3> adding) {
    int dimension = mesh.dimension();
    double[] coordinates = mesh.coordinates();
    int[] ours = new int[mesh.vertices()];
    int found = 0;
    for (int vertex = 0; vertex < ours.length; vertex++) {
      int at = dimension * vertex;
      double z = dimension == 3 ? coordinates[at + 2] : 0;
      Vec3 point = new Vec3(coordinates[at], coordinates[at + 1], z);
      Integer given = numbers.get(rounded(point));
      ours[vertex] = given == null ? adding.applyAsInt(point) : given;
      found += given == null ? 0 : 1;
    }
    int returned =
        mesh.boundaries().stream().flatMap(b -> b.faces().stream()).mapToInt(Elements::count).sum();
    if (found != numbers.size() || returned != faces || mesh.cells().size() != 1) {
      throw new BadInputException(
          "Gmsh changed the boundary that it was to fill; try a slightly different fineness");
    }
    return Arrays.stream(mesh.cells().get(0).corners()).map(corner -> ours[corner]).toArray();
  }

  /** Adding zero makes a negative zero positive. */
  private static Vec3 rounded(Vec3 point) {
    return new Vec3((float) point.x() + 0.0, (float) point.y() + 0.0, (float) point.z() + 0.0);
  }
}
