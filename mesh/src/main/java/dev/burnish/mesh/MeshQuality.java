package dev.burnish.mesh;

import dev.burnish.mesh.geometry.CellMeasures;
import dev.burnish.mesh.geometry.EdgeTable;
import dev.burnish.mesh.geometry.ExtremeFinder;
import dev.burnish.mesh.geometry.Selection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * The sizes of a mesh, and its worst cells. Lengths are in mesh units, and in 2D volumes are areas.
 *
 * @param cellsByShape the number of cells of each shape that occurs
 * @param boundaryFaces the number of faces of each boundary, in the mesh's order
 * @param volume the sum of the cells' volumes
 * @param lowerBounds the least coordinate along each axis
 * @param upperBounds the greatest coordinate along each axis
 * @param smallestCell the least volume of a cell
 * @param aspectRatio the greatest ratio of a cell's longest edge to its shortest
 * @param skewness the greatest departure of a polygon's angle from 60° in a triangle or 90° in a
 *     quadrilateral, over the most it could be: 0 is regular and 1 is flat
 */
@API(status = API.Status.STABLE)
public record MeshQuality(
    Map<Shape, Integer> cellsByShape,
    Map<String, Integer> boundaryFaces,
    double volume,
    List<Double> lowerBounds,
    List<Double> upperBounds,
    Extreme smallestCell,
    Extreme aspectRatio,
    Extreme skewness) {

  /**
   * The least or greatest value of a measure.
   *
   * @param value the value
   * @param place the coordinates of the cell's centre or of the vertex that has it
   */
  public record Extreme(double value, List<Double> place) {}

  /**
   * The height of the first cells: for each wall vertex, the wall distance of its nearest neighbour
   * off the walls.
   *
   * @param least the least height
   * @param mean the mean over wall vertices
   * @param greatest the greatest height
   */
  public record WallSpacing(Extreme least, double mean, Extreme greatest) {}

  /** Measures a mesh that has cells, oriented as {@link Shape} says. */
  public static MeshQuality of(Mesh mesh) {
    Map<Shape, Integer> shapes = new EnumMap<>(Shape.class);
    CellMeasures measures = new CellMeasures(mesh);
    for (Elements cells : mesh.cells()) {
      if (cells.count() > 0) {
        shapes.merge(cells.shape(), cells.count(), Integer::sum);
        measures.add(cells);
      }
    }
    Map<String, Integer> faces = new LinkedHashMap<>();
    for (Boundary boundary : mesh.boundaries()) {
      faces.put(boundary.name(), Selection.count(boundary.faces()));
    }
    return new MeshQuality(
        Collections.unmodifiableMap(shapes),
        Collections.unmodifiableMap(faces),
        measures.volume(),
        bounds(mesh, -1),
        bounds(mesh, 1),
        measures.smallestCell.extreme(),
        measures.aspectRatio.extreme(),
        measures.skewness.extreme());
  }

  /**
   * Measures the spacing at some walls; empty if there are none, or no vertex lies off them.
   *
   * @throws dev.burnish.spi.BadInputException if the mesh lacks one of the boundaries
   */
  public static Optional<WallSpacing> wallSpacing(Mesh mesh, Set<String> wallBoundaryNames) {
    double[] distances = WallDistance.of(mesh, wallBoundaryNames);
    double[] heights = new double[distances.length];
    int[] ends = new EdgeTable(mesh).ends();
    for (int end = 0; end < ends.length; end++) {
      int vertex = ends[end];
      double height = distances[ends[end ^ 1]];
      if (distances[vertex] == 0 && height > 0) {
        heights[vertex] = heights[vertex] == 0 ? height : Math.min(heights[vertex], height);
      }
    }
    ExtremeFinder least = ExtremeFinder.least(mesh);
    ExtremeFinder greatest = ExtremeFinder.greatest(mesh);
    double sum = 0;
    int count = 0;
    int[] vertex = new int[1];
    for (; vertex[0] < heights.length; vertex[0]++) {
      double height = heights[vertex[0]];
      if (height > 0) {
        least.offer(height, vertex, 0, 1);
        greatest.offer(height, vertex, 0, 1);
        sum += height;
        count++;
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(new WallSpacing(least.extreme(), sum / count, greatest.extreme()));
  }

  /** Returns the number of cells. */
  public long cells() {
    return cellsByShape.values().stream().mapToLong(Integer::longValue).sum();
  }

  private static List<Double> bounds(Mesh mesh, int sign) {
    Double[] bounds = new Double[mesh.dimension()];
    double[] coordinates = mesh.coordinates();
    for (int axis = 0; axis < bounds.length; axis++) {
      double bound = Double.NEGATIVE_INFINITY;
      for (int at = axis; at < coordinates.length; at += bounds.length) {
        bound = Math.max(bound, sign * coordinates[at]);
      }
      bounds[axis] = sign * bound;
    }
    return List.of(bounds);
  }
}
