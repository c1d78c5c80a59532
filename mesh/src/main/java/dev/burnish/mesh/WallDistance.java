package dev.burnish.mesh;

import dev.burnish.mesh.geometry.BoxTree;
import dev.burnish.mesh.geometry.Selection;
import dev.burnish.mesh.geometry.WallFacets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The shortest distance from each vertex to the faces of the walls. */
@API(status = API.Status.STABLE)
public final class WallDistance {
  // Fixed chunks make the result the same on any number of threads.
  private static final int CHUNK = 2048;

  private WallDistance() {}

  /**
   * Returns the distance of each vertex: exactly 0 on the walls, and infinite if there are none. A
   * quadrilateral counts as four triangles round its centre, so numbering does not matter.
   *
   * @throws dev.burnish.spi.BadInputException if the mesh lacks one of the boundaries
   */
  public static double[] of(Mesh mesh, Set<String> wallBoundaryNames) {
    List<Elements> faces = Selection.faces(mesh, wallBoundaryNames);
    WallFacets facets = new WallFacets(mesh, faces);
    double[] distances = new double[mesh.vertices()];
    if (facets.count() == 0) {
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      return distances;
    }
    boolean[] onWall = Selection.vertices(mesh, faces);
    BoxTree tree = new BoxTree(facets);
    int chunks = (distances.length + CHUNK - 1) / CHUNK;
    IntStream.range(0, chunks)
        .parallel()
        .forEach(chunk -> measure(mesh, tree, onWall, chunk, distances));
    return distances;
  }

  private static void measure(
      Mesh mesh, BoxTree tree, boolean[] onWall, int chunk, double[] distances) {
    BoxTree.Search search = tree.new Search();
    double[] coordinates = mesh.coordinates();
    int dimension = mesh.dimension();
    int end = Math.min(distances.length, (chunk + 1) * CHUNK);
    for (int vertex = chunk * CHUNK; vertex < end; vertex++) {
      if (!onWall[vertex]) {
        int at = dimension * vertex;
        double z = dimension == 3 ? coordinates[at + 2] : 0;
        distances[vertex] = search.distance(coordinates[at], coordinates[at + 1], z);
      }
    }
  }
}
