package dev.burnish.flow.walls;

import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds walls that pass through each other, as they can while every cell stays sound. */
public final class Crossings {
  /** Over the size of the walls. Faces in one plane seem to cross by round-off. */
  private static final double LEAST_DEPTH = 1e-9;

  /** A line or a triangle, with the box that holds it. */
  private record Piece(List<Vec> corners, Vec normal, double[] low, double[] high) {
    static Piece of(Facets facets, int... vertices) {
      double[] low = new double[facets.mesh.dimension()];
      double[] high = new double[low.length];
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
      for (int vertex : vertices) {
        Arrays.setAll(low, k -> Math.min(low[k], facets.coordinate(vertex, k)));
        Arrays.setAll(high, k -> Math.max(high[k], facets.coordinate(vertex, k)));
      }
      Vec normal = facets.normal(vertices);
      List<Vec> corners = Arrays.stream(vertices).mapToObj(facets::point).toList();
      return new Piece(corners, normal.times(1 / normal.length()), low, high);
    }

    boolean isNear(Piece other) {
      for (int k = 1; k < low.length; k++) {
        if (low[k] > other.high[k] || other.low[k] > high[k]) {
          return false;
        }
      }
      return true;
    }

    Optional<Vec> piercedBy(Piece other, double depth) {
      for (int i = 0; i < corners.size(); i++) {
        Vec from = other.corners.get(i);
        Vec to = other.corners.get((i + 1) % corners.size());
        double above = from.minus(corners.get(0)).dot(normal);
        double below = corners.get(0).minus(to).dot(normal);
        if (above * below > 0 && Math.min(Math.abs(above), Math.abs(below)) > depth) {
          Vec point = from.plus(to.minus(from).times(above / (above + below)));
          if (holds(point)) {
            return Optional.of(point);
          }
        }
      }
      return Optional.empty();
    }

    /** Takes a point in the piece's line or plane. */
    private boolean holds(Vec point) {
      if (corners.size() == 2) {
        return point.minus(corners.get(0)).dot(point.minus(corners.get(1))) <= 0;
      }
      for (int i = 0; i < 3; i++) {
        Vec edge = corners.get((i + 1) % 3).minus(corners.get(i));
        if (edge.cross(point.minus(corners.get(i))).dot(normal) < 0) {
          return false;
        }
      }
      return true;
    }
  }

  private Crossings() {}

  /** Returns a point where an edge passes through a face, if there is one. */
  public static Optional<Vec> any(Facets facets) {
    List<Piece> pieces = new ArrayList<>();
    for (int[] face : facets.faces) {
      pieces.add(Piece.of(facets, Arrays.copyOf(face, Math.min(3, face.length))));
      if (face.length == 4) {
        pieces.add(Piece.of(facets, face[0], face[2], face[3]));
      }
    }
    pieces.sort(Comparator.comparingDouble(piece -> piece.low[0]));
    double depth = LEAST_DEPTH * facets.size();
    for (int i = 0; i < pieces.size(); i++) {
      Piece one = pieces.get(i);
      for (int j = i + 1; j < pieces.size() && pieces.get(j).low[0] <= one.high[0]; j++) {
        Piece other = pieces.get(j);
        if (one.isNear(other)) {
          Optional<Vec> point = one.piercedBy(other, depth).or(() -> other.piercedBy(one, depth));
          if (point.isPresent()) {
            return point;
          }
        }
      }
    }
    return Optional.empty();
  }
}
