package dev.burnish.mesh.dual;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.dual.FlatTetrahedra.Merged;
import dev.burnish.mesh.geometry.EdgeTable;
import java.util.Arrays;

/** The faces and the volumes of a median dual. Each is a sum over cells and seams. */
public final class ControlVolumes {
  /**
   * What is measured.
   *
   * @param moments whether the faces have them
   * @param revolved whether a 2D volume stands for the ring that it sweeps about the x axis
   */
  public record Kind(boolean moments, boolean revolved) {}

  public final int[] edges;
  public final DualFacets.Sums faces;
  public final double[] volumes;

  private final Merged merged;
  private final EdgeTable table;
  private final DualFacets plane;
  private final DualFacets facets;
  private final double[] sections;

  /** Takes a table that has the edges of all cells and seams. */
  public ControlVolumes(Merged merged, EdgeTable table, Kind kind) {
    this.merged = merged;
    this.table = table;
    Mesh mesh = merged.mesh();
    plane = new DualFacets(mesh);
    facets = new DualFacets(mesh, kind.revolved);
    edges = table.ends();
    int count = edges.length / 2;
    faces =
        new DualFacets.Sums(
            new double[count * mesh.dimension()], new double[kind.moments ? count * 3 : 0]);
    volumes = new double[mesh.vertices()];
    sections = new double[kind.revolved ? volumes.length : 0];
  }

  /** Fills the faces and the volumes, from the coordinates as they are now. */
  public void measure() {
    if (sections.length > 0) {
      sum(plane, sections);
    }
    sum(facets, volumes);
    for (int v = 0; v < sections.length; v++) {
      // The cones sum the flux of y (x - v), whose divergence is 3 y less the vertex's.
      double girth = DualFacets.girth(merged.mesh().coordinates()[2 * v + 1]);
      volumes[v] = (2 * volumes[v] + girth * sections[v]) / 3;
    }
  }

  private void sum(DualFacets walk, double[] cones) {
    Arrays.fill(faces.normals(), 0);
    Arrays.fill(faces.moments(), 0);
    Arrays.fill(cones, 0);
    walk.addEdgeFacets(table, faces);
    if (merged.seams().length > 0) {
      Seams.close(merged.seams(), walk, table, faces);
    }
    for (int edge = 0; edge < edges.length / 2; edge++) {
      addCones(merged.mesh().dimension(), merged.mesh().coordinates(), edge, cones);
    }
  }

  // Every facet of an edge passes through its midpoint, so the cones from its two ends are equal.
  // Boundary facets pass through their vertex, and add nothing.
  private void addCones(int dimension, double[] coordinates, int edge, double[] cones) {
    int first = edges[2 * edge];
    int second = edges[2 * edge + 1];
    double product = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double step = coordinates[dimension * second + axis] - coordinates[dimension * first + axis];
      product += step * faces.normals()[dimension * edge + axis];
    }
    double cone = product / (2 * dimension);
    cones[first] += cone;
    cones[second] += cone;
  }
}
