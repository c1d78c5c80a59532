package dev.burnish.flow.walls;

import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The directions in which a flat boundary faces. One name may cover several planes.
 *
 * @param normals of unit length; parallel planes share one
 * @param tolerance the sine of an angle to them that still counts as zero
 */
public record Planes(List<Vec> normals, double tolerance) {
  /** The sides of a box face in three directions, and those of a wedge with two ends likewise. */
  private static final int MOST = 3;

  private static final double ALIGNED = 1e-4;

  /** Faces that differ by a smaller sine lie in one plane. */
  private static final double FLAT = 2e-3;

  /** Coordinates may have been written with seven digits. */
  private static final double ROUNDING = 1e-6;

  /** A unit normal, and the sine by which rounded coordinates may have turned it. */
  private record Face(Vec normal, double doubt) {}

  /** Returns nothing for a curved boundary. */
  public static Optional<Planes> of(Facets boundary) {
    double noise = ROUNDING * (boundary.middle().length() + boundary.size());
    List<Face> left = new ArrayList<>();
    for (int[] face : boundary.faces) {
      Vec normal = boundary.normal(face);
      double diagonal = boundary.point(face[0]).minus(boundary.point(face[1])).length();
      for (int i = 2; i < face.length; i++) {
        diagonal =
            Math.max(diagonal, boundary.point(face[0]).minus(boundary.point(face[i])).length());
      }
      double width = face.length == 2 ? diagonal : normal.length() / diagonal;
      if (width > 0) {
        left.add(new Face(normal.times(1 / normal.length()), noise / width));
      }
    }
    List<Vec> normals = new ArrayList<>();
    double doubt = 0;
    while (!left.isEmpty() && normals.size() < MOST) {
      Face surest = left.stream().min(Comparator.comparingDouble(Face::doubt)).orElseThrow();
      normals.add(surest.normal);
      doubt = Math.max(doubt, surest.doubt);
      left.removeIf(face -> face.normal.cross(surest.normal).length() <= FLAT + 2 * face.doubt);
    }
    return left.isEmpty()
        ? Optional.of(new Planes(normals, ALIGNED + Math.min(doubt, FLAT / 2)))
        : Optional.empty();
  }

  /** Takes a unit vector. */
  public boolean isCrossedBy(Vec direction) {
    return normals.stream().anyMatch(normal -> Math.abs(normal.dot(direction)) > tolerance);
  }

  /** Returns whether one of the planes is normal to a unit vector. */
  public boolean faces(Vec direction) {
    return normals.stream().anyMatch(normal -> normal.cross(direction).length() <= FLAT);
  }
}
