package dev.burnish.mesh;

import dev.burnish.mesh.dual.ControlVolumes;
import dev.burnish.mesh.dual.ControlVolumes.Kind;
import dev.burnish.mesh.dual.DualFacets;
import dev.burnish.mesh.dual.FlatTetrahedra.Merged;
import dev.burnish.mesh.geometry.BoundaryFaces;
import dev.burnish.mesh.geometry.EdgeTable;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The control volumes round a mesh's vertices, bounded by edge midpoints, face centres and cell
 * centres. The area vectors of each sum to zero, to round-off. Arrays are shared: never change
 * them.
 */
@API(status = API.Status.STABLE)
public final class MedianDual {
  private final int[] edges;
  private final double[] normals;
  private final double[] moments;
  private final double[] volumes;
  private final List<Patch> patches;

  /**
   * The part of the dual that lies on one boundary, with one entry for each corner of each face, in
   * the boundary's own order. A vertex therefore appears once for each face that has it.
   *
   * @param name the boundary's name
   * @param vertices the vertex at each corner
   * @param normals the outward area vector of each corner's share of its face
   * @param moments each share's moment, as in {@link MedianDual#moments}
   */
  public record Patch(String name, int[] vertices, double[] normals, double[] moments) {}

  private MedianDual(Mesh mesh, Merged merged, Kind kind) {
    ControlVolumes sums = new ControlVolumes(merged, new EdgeTable(merged.mesh()), kind);
    sums.measure();
    edges = sums.edges;
    normals = sums.faces.normals();
    moments = sums.faces.moments();
    volumes = sums.volumes;
    patches = patchesOf(mesh, new DualFacets(mesh, kind.revolved()), kind.moments() ? 3 : 0);
  }

  /**
   * Builds the dual of a mesh whose cells are oriented as {@link Shape} says.
   *
   * @throws IllegalArgumentException if a boundary face is not the face of exactly one cell
   */
  public static MedianDual of(Mesh mesh) {
    return new MedianDual(mesh, Merged.seamless(mesh), new Kind(false, false));
  }

  /** Builds the same dual, with the {@link #moments} that a moving grid needs. */
  public static MedianDual withMoments(Mesh mesh) {
    return new MedianDual(mesh, Merged.seamless(mesh), new Kind(true, false));
  }

  /**
   * Builds the dual as if stacks of flat triangles were quadrilaterals, and those of flat
   * tetrahedra prisms, which lack their diagonals. The patches are those of the mesh as it is.
   */
  public static MedianDual ofLayers(Mesh mesh, boolean withMoments) {
    return new MedianDual(mesh, Merged.layersOf(mesh), new Kind(withMoments, false));
  }

  /**
   * Builds the rings that the volumes of {@link #ofLayers} sweep about the x axis, of a 2D mesh
   * above it. Round a ring the area vectors sum to 2π times its section, along y.
   */
  public static MedianDual revolved(Mesh mesh) {
    return new MedianDual(mesh, Merged.layersOf(mesh), new Kind(false, true));
  }

  /** Returns the two vertices of each cell edge in turn, the lower first, in sorted order. */
  public int[] edges() {
    return edges;
  }

  /** Returns the area vector of each edge's dual face, from its first vertex to its second. */
  public double[] normals() {
    return normals;
  }

  /**
   * Returns ∫ x × dS over each edge's dual face, of three components, or nothing if the dual was
   * built without. Round each volume these sum to zero too.
   */
  public double[] moments() {
    return moments;
  }

  /** Returns the volume, in 2D the area, round each vertex. */
  public double[] volumes() {
    return volumes;
  }

  /** Returns a patch for each boundary, in the mesh's order. */
  public List<Patch> patches() {
    return patches;
  }

  private static List<Patch> patchesOf(Mesh mesh, DualFacets facets, int momentSize) {
    BoundaryFaces matches = new BoundaryFaces(mesh);
    List<Patch> patches = new ArrayList<>();
    int face = 0;
    for (Boundary boundary : mesh.boundaries()) {
      int entries = boundary.faces().stream().mapToInt(faces -> faces.corners().length).sum();
      int[] vertices = new int[entries];
      DualFacets.Sums sums =
          new DualFacets.Sums(
              new double[entries * mesh.dimension()], new double[entries * momentSize]);
      int entry = 0;
      for (Elements faces : boundary.faces()) {
        int[] corners = faces.corners();
        int size = faces.shape().corners();
        System.arraycopy(corners, 0, vertices, entry, corners.length);
        for (int first = 0; first < corners.length; first += size) {
          if (matches.owners(face) != 1) {
            throw new IllegalArgumentException(
                "A face of '" + boundary.name() + "' has " + matches.owners(face) + " cells");
          }
          double sign = matches.inward(face++) ? -1 : 1;
          facets.addCornerFacets(corners, first, size, sign, sums, entry);
          entry += size;
        }
      }
      patches.add(new Patch(boundary.name(), vertices, sums.normals(), sums.moments()));
    }
    return List.copyOf(patches);
  }
}
