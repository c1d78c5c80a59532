package dev.burnish.mesh.deform;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.BoxTree;
import dev.burnish.mesh.geometry.Selection;
import dev.burnish.mesh.geometry.WallFacets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Finds the points to which {@link dev.burnish.mesh.WallDistance} measures. */
@API(status = API.Status.INTERNAL)
public final class WallFeet {
  /** The most corners that a foot has. */
  public static final int CORNERS = 4;

  private static final int CHUNK = 2048;

  /** Two distances whose ratio is below this are equal but for round-off. */
  private static final double TIE = 1 + 1e-9;

  /** Two feet are one if they are closer than this share of their distance. */
  private static final double SAME = 1e-4;

  /**
   * A point of a wall.
   *
   * @param corners vertices of its face
   * @param weights theirs in it, which sum to 1
   */
  public record Foot(int[] corners, double[] weights) {}

  /** A vertex's nearest points: one, unless there is a tie. */
  public record Nearest(int vertex, List<Foot> feet) {}

  private final Mesh mesh;
  private final WallFacets facets;
  private final BoxTree tree;

  /** The vertices of each facet's face, from the facet's own first corner. */
  private final List<int[]> faces = new ArrayList<>();

  /** Takes walls that have faces. */
  public WallFeet(Mesh mesh, Set<String> walls) {
    this.mesh = mesh;
    List<Elements> groups = Selection.faces(mesh, walls);
    facets = new WallFacets(mesh, groups);
    tree = new BoxTree(facets);
    for (Elements group : groups) {
      int size = group.shape().corners();
      for (int first = 0; first < group.corners().length; first += size) {
        for (int side = 0; side < (group.shape() == Shape.QUADRILATERAL ? size : 1); side++) {
          int[] face = new int[size];
          for (int i = 0; i < size; i++) {
            face[i] = group.corners()[first + (side + i) % size];
          }
          faces.add(face);
        }
      }
    }
  }

  /** Searches on all cores, and hands over one vertex at a time, in their order. */
  public void forEach(int[] vertices, Consumer<Nearest> taker) {
    IntStream.range(0, (vertices.length + CHUNK - 1) / CHUNK)
        .parallel()
        .mapToObj(chunk -> search(vertices, chunk * CHUNK))
        .forEachOrdered(found -> found.forEach(taker));
  }

  /** Each search starts from the last one's facet, so fixed chunks keep the result the same. */
  private List<Nearest> search(int[] vertices, int first) {
    BoxTree.Search search = tree.new Search();
    return Arrays.stream(vertices, first, Math.min(first + CHUNK, vertices.length))
        .mapToObj(vertex -> new Nearest(vertex, feetOf(vertex, search)))
        .toList();
  }

  private List<Foot> feetOf(int vertex, BoxTree.Search search) {
    double[] point = new double[3];
    System.arraycopy(mesh.coordinates(), vertex * mesh.dimension(), point, 0, mesh.dimension());
    double distance = search.distance(point[0], point[1], point[2]);
    List<Foot> feet = new ArrayList<>(List.of(foot(search.nearest(), point)));
    search.forEachWithin(
        TIE,
        facet -> {
          if (facet != search.nearest()) {
            Foot foot = foot(facet, point);
            if (feet.stream().allMatch(known -> gap(known, foot) > SAME * distance)) {
              feet.add(foot);
            }
          }
        });
    return feet;
  }

  private Foot foot(int facet, double[] point) {
    int[] face = faces.get(facet);
    double[] weights = Arrays.copyOf(facets.foot(facet, point[0], point[1], point[2]), CORNERS);
    if (face.length == CORNERS) {
      // The facet's third corner is the centre of a quadrilateral.
      double quarter = weights[2] / CORNERS;
      Arrays.setAll(weights, i -> (i < 2 ? weights[i] : 0) + quarter);
    }
    int[] corners = new int[CORNERS];
    Arrays.setAll(corners, i -> face[i % face.length]);
    return new Foot(corners, weights);
  }

  private double gap(Foot a, Foot b) {
    int dim = mesh.dimension();
    double squared = 0;
    for (int k = 0; k < dim; k++) {
      double gap = 0;
      for (int i = 0; i < CORNERS; i++) {
        gap += a.weights[i] * mesh.coordinates()[a.corners[i] * dim + k];
        gap -= b.weights[i] * mesh.coordinates()[b.corners[i] * dim + k];
      }
      squared += gap * gap;
    }
    return Math.sqrt(squared);
  }
}
