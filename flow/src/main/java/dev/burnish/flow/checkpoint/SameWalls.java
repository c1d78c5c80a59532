package dev.burnish.flow.checkpoint;

import com.google.common.primitives.Doubles;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.WallDistance;
import java.util.Arrays;
import java.util.Set;

/** Tells whether two meshes facet the same body. */
final class SameWalls {
  /** How far a curve leaves its facet, over the distance from the facet's nearest corner. */
  private static final double BULGE = 0.3;

  /** The share of the body's size by which two curves through the same points may part. */
  private static final double SLACK = 1.5e-3;

  private SameWalls() {}

  /** Takes two {@linkplain StoredFlow#outline outlines}. */
  static boolean in(Mesh one, Mesh other) {
    if (one.dimension() != other.dimension()) {
      return false;
    }
    double[] ones = wallPoints(one);
    double[] others = wallPoints(other);
    return ones.length > 0
        && others.length > 0
        && lieOn(ones, other, others)
        && lieOn(others, one, ones);
  }

  private static boolean lieOn(double[] points, Mesh outline, double[] corners) {
    int dim = outline.dimension();
    double[] all = Doubles.concat(outline.coordinates(), points);
    double[] gaps =
        WallDistance.of(
            StoredFlow.outline(dim, all, outline.boundaries().get(0).faces()),
            Set.of(StoredFlow.WALLS));
    PointTree.Nearest corner = new PointTree(corners, dim).new Nearest(1);
    double slack = SLACK * size(corners, dim);
    for (int p = 0; p * dim < points.length; p++) {
      corner.search(Arrays.copyOfRange(points, p * dim, (p + 1) * dim), 1);
      if (gaps[outline.vertices() + p] > slack + BULGE * Math.sqrt(corner.squaredDistances[0])) {
        return false;
      }
    }
    return true;
  }

  private static double size(double[] points, int dim) {
    double size = 0;
    for (int at = 0; at < points.length; at++) {
      size = Math.max(size, Math.abs(points[at] - points[at % dim]));
    }
    return size;
  }

  private static double[] wallPoints(Mesh outline) {
    int dim = outline.dimension();
    return outline.boundaries().get(0).faces().stream()
        .map(Elements::corners)
        .flatMapToInt(Arrays::stream)
        .distinct()
        .boxed()
        .flatMapToDouble(v -> Arrays.stream(outline.coordinates(), v * dim, (v + 1) * dim))
        .toArray();
  }
}
