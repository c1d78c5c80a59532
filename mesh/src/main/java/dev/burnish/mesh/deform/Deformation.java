package dev.burnish.mesh.deform;

import static dev.burnish.mesh.deform.RigidMotions.SIZE;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Makes a mesh follow its walls. A vertex moves by a mean of the boundary's local motions, weighted
 * by area over the fourth power of distance (after Luke, Collins and Blades, J. Comput. Phys. 231,
 * 2012). So a boundary layer rides on its wall, and the cells far from it take up the strain.
 *
 * <p>Vertices slide along mirrors, those of the walls too, and all other boundaries stay. The map
 * is linear. Arrays have {@code dimension} numbers for each vertex of the mesh in turn.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Deformation {
  /** The transpose is summed in this many runs of vertices, whatever the number of threads. */
  private static final int RUNS = 16;

  private final Mesh mesh;
  private final int dim;
  private final Skin walls;
  private final Sources sources;
  private final RigidMotions motions;

  /** One over the sum of the weights at each vertex; zero on walls and on boundaries that stay. */
  private final double[] scales;

  /** For each vertex, the symmetric matrix that gives the part of a move that mirrors stop. */
  private final double[] stopped;

  private Deformation(Mesh mesh, Skin walls, Skin mirrors, Skin fixed) {
    this.mesh = mesh;
    this.walls = walls;
    dim = mesh.dimension();
    sources = new Sources(dim, mesh.coordinates(), walls.areas);
    motions = new RigidMotions(mesh, walls.faces);
    scales = new double[mesh.vertices()];
    stopped = mirrors.projections();
    double[] anchorAreas = new double[scales.length];
    Arrays.setAll(anchorAreas, v -> walls.has(v) ? 0 : fixed.areas[v]);
    Sources anchors = new Sources(dim, mesh.coordinates(), anchorAreas);
    Sources planes = new Sources(dim, mesh.coordinates(), mirrors.areas);
    double[] projections = planes.means(stopped, dim * dim);
    IntStream.range(0, scales.length)
        .parallel()
        .filter(v -> sources.clusters() > 0 && !walls.has(v) && !fixed.has(v))
        .forEach(
            v -> {
              double weight = sources.weightAt(v) + anchors.weightAt(v);
              scales[v] = 1 / weight;
              if (!mirrors.has(v)) {
                double scale = 1 / (weight + planes.weightAt(v));
                double[] mean = gather(planes, projections, dim * dim, v, scale);
                System.arraycopy(mean, 0, stopped, v * mean.length, mean.length);
              }
            });
  }

  /**
   * Prepares the deformation of a mesh.
   *
   * @param moving the names of the walls whose vertices are moved
   * @param mirrors those of the symmetry planes
   * @throws dev.burnish.spi.BadInputException if the mesh lacks one of the boundaries
   */
  public static Deformation of(Mesh mesh, Set<String> moving, Set<String> mirrors) {
    Set<String> fixed =
        mesh.boundaries().stream()
            .map(Boundary::name)
            .filter(name -> !moving.contains(name) && !mirrors.contains(name))
            .collect(Collectors.toSet());
    return new Deformation(
        mesh, new Skin(mesh, moving), new Skin(mesh, mirrors), new Skin(mesh, fixed));
  }

  /** Returns the vertices of the moving walls, in ascending order. */
  public int[] wallVertices() {
    return IntStream.range(0, scales.length).filter(walls::has).toArray();
  }

  /** Returns the mesh with its walls displaced. Only the entries of their vertices are read. */
  public Mesh moved(double[] displacement) {
    requireSize(displacement);
    double[] moves = new double[displacement.length];
    for (int v : wallVertices()) {
      System.arraycopy(displacement, v * dim, moves, v * dim, dim);
    }
    double[] means = sources.means(motions.of(slid(moves)), SIZE);
    IntStream.range(0, scales.length)
        .parallel()
        .filter(v -> scales[v] > 0)
        .forEach(v -> motions.move(gather(sources, means, SIZE, v, scales[v]), v, moves));
    double[] coordinates = slid(moves);
    Arrays.setAll(coordinates, at -> mesh.coordinates()[at] + coordinates[at]);
    return new Mesh(dim, coordinates, mesh.cells(), mesh.boundaries());
  }

  /**
   * The transpose of {@link #moved}: turns the derivatives by the positions of all vertices into
   * those by the displacements of the walls' vertices. The other entries are zero.
   */
  public double[] pulledBack(double[] byVertex) {
    requireSize(byVertex);
    double[] byMove = slid(byVertex);
    double[] byCluster = new double[sources.clusters() * SIZE];
    IntStream.range(0, RUNS)
        .parallel()
        .mapToObj(run -> scatter(byMove, run))
        .forEachOrdered(part -> Arrays.setAll(byCluster, at -> byCluster[at] + part[at]));
    double[] byMotions = new double[scales.length * SIZE];
    sources.spread(byCluster, byMotions, SIZE);
    double[] pulled = slid(motions.byMoves(byMotions));
    Arrays.setAll(pulled, at -> walls.has(at / dim) ? pulled[at] + byMove[at] : 0);
    return pulled;
  }

  /** Returns how many cells of a moved mesh have turned inside out, wholly or at a corner. */
  public int tangledCells(Mesh moved) {
    requireSize(moved.coordinates());
    return new Tangles(mesh, moved.coordinates()).count();
  }

  /** Returns the corner of a moved mesh that is nearest to tangling, or furthest past it. */
  public Pinch worstPinch(Mesh moved) {
    requireSize(moved.coordinates());
    return new Pinch(mesh, moved);
  }

  private static double[] gather(
      Sources from, double[] means, int width, int vertex, double scale) {
    double[] sum = new double[width];
    from.actOn(
        vertex,
        (cluster, weight) -> {
          for (int k = 0; k < width; k++) {
            sum[k] += scale * weight * means[cluster * width + k];
          }
        });
    return sum;
  }

  private double[] scatter(double[] byMove, int run) {
    double[] byCluster = new double[sources.clusters() * SIZE];
    int length = scales.length / RUNS + 1;
    for (int v = run * length; v < Math.min(scales.length, (run + 1) * length); v++) {
      double scale = scales[v];
      if (scale > 0) {
        double[] byMotion = motions.byMotion(byMove, v);
        sources.actOn(
            v,
            (cluster, weight) -> {
              for (int k = 0; k < SIZE; k++) {
                byCluster[cluster * SIZE + k] += scale * weight * byMotion[k];
              }
            });
      }
    }
    return byCluster;
  }

  /** Returns some vectors less what the mirrors stop. */
  private double[] slid(double[] vectors) {
    double[] slid = vectors.clone();
    for (int at = 0; at < slid.length; at++) {
      for (int k = 0; k < dim; k++) {
        slid[at] -= stopped[at * dim + k] * vectors[at - at % dim + k];
      }
    }
    return slid;
  }

  private void requireSize(double[] vectors) {
    if (vectors.length != mesh.coordinates().length) {
      throw new IllegalArgumentException(
          "the mesh has %d coordinates, not %d"
              .formatted(mesh.coordinates().length, vectors.length));
    }
  }
}
