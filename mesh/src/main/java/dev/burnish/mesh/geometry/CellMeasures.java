package dev.burnish.mesh.geometry;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.Shape;

/** Measures cells one by one for {@link MeshQuality}. */
public final class CellMeasures {
  private static final int[][][] POLYGONS = {{{0, 1, 2}}, {{0, 1, 2, 3}}};

  public final ExtremeFinder smallestCell;
  public final ExtremeFinder aspectRatio;
  public final ExtremeFinder skewness;

  private final LocalElement cell;
  private double volume;

  public CellMeasures(Mesh mesh) {
    cell = new LocalElement(mesh.dimension(), mesh.coordinates());
    smallestCell = ExtremeFinder.least(mesh);
    aspectRatio = ExtremeFinder.greatest(mesh);
    skewness = ExtremeFinder.greatest(mesh);
  }

  public double volume() {
    return volume;
  }

  public void add(Elements cells) {
    Shape shape = cells.shape();
    int size = shape.corners();
    int[][] polygons = shape.dimension() == 2 ? POLYGONS[size - 3] : Topology.faces(shape);
    int[] corners = cells.corners();
    for (int first = 0; first < corners.length; first += size) {
      cell.load(corners, first, size);
      double cellVolume = cell.volume(shape);
      volume += cellVolume;
      smallestCell.offer(cellVolume, corners, first, size);
      aspectRatio.offer(edgeRatio(Topology.edges(shape)), corners, first, size);
      for (int[] polygon : polygons) {
        skewness.offer(skewnessOf(polygon), corners, first, size);
      }
    }
  }

  private double edgeRatio(int[] edges) {
    double shortest = Double.POSITIVE_INFINITY;
    double longest = 0;
    for (int i = 0; i < edges.length; i += 2) {
      double squared = cell.dot(edges[i], edges[i + 1], edges[i + 1]);
      shortest = Math.min(shortest, squared);
      longest = Math.max(longest, squared);
    }
    return Math.sqrt(longest / shortest);
  }

  private double skewnessOf(int[] polygon) {
    int size = polygon.length;
    double leastCosine = 1;
    double greatestCosine = -1;
    for (int i = 0; i < size; i++) {
      int corner = polygon[i];
      int next = polygon[(i + 1) % size];
      int previous = polygon[(i + size - 1) % size];
      double lengths =
          Math.sqrt(cell.dot(corner, next, next) * cell.dot(corner, previous, previous));
      double cosine = Math.max(-1, Math.min(1, cell.dot(corner, next, previous) / lengths));
      leastCosine = Math.min(leastCosine, cosine);
      greatestCosine = Math.max(greatestCosine, cosine);
    }
    double regular = Math.PI * (size - 2) / size;
    return Math.max(
        (Math.acos(leastCosine) - regular) / (Math.PI - regular),
        (regular - Math.acos(greatestCosine)) / regular);
  }
}
