package dev.burnish.rans.geometry;

import dev.burnish.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds where the faces of walls lie on their local chord. That runs along x, through the section
 * that a cut across the span makes. A flap or a tail that does not touch the wing has its own.
 */
public final class Chords {
  /**
   * The place of a face's middle.
   *
   * @param share of the chord, from the nose
   * @param front the same for the face's foremost point in that section
   * @param upper whether it is on the upper side; a wall with one side has only that
   * @param faces those in its section
   */
  public record Place(double share, double front, boolean upper, int faces) {}

  /** Where a cut crosses a face. */
  private record Segment(double x0, double up0, double x1, double up1) {}

  private final Mesh mesh;
  private final List<int[]> faces;
  private final int upAxis;
  private final Map<Integer, List<Integer>> facesAt = new HashMap<>();

  /** The face whose section last reached each face. */
  private final int[] reachedFrom;

  private Chords(Mesh mesh, List<int[]> faces, int upAxis) {
    this.mesh = mesh;
    this.faces = faces;
    this.upAxis = upAxis;
    reachedFrom = new int[faces.size()];
    Arrays.fill(reachedFrom, -1);
    for (int face = 0; face < faces.size(); face++) {
      for (int vertex : faces.get(face)) {
        facesAt.computeIfAbsent(vertex, unused -> new ArrayList<>()).add(face);
      }
    }
  }

  /** Returns the place of each face, given their vertices and the axis that points up. */
  public static List<Place> of(Mesh mesh, List<int[]> faces, int upAxis) {
    Chords chords = new Chords(mesh, faces, upAxis);
    List<Place> places = new ArrayList<>();
    for (int face = 0; face < faces.size(); face++) {
      places.add(chords.place(face));
    }
    return places;
  }

  private Place place(int face) {
    List<Segment> section = section(face);
    if (section.isEmpty()) {
      // A flat tip lies in the cut.
      return new Place(0, 0, true, 0);
    }
    Segment own = section.get(0);
    double x = (own.x0 + own.x1) / 2;
    double up = (own.up0 + own.up1) / 2;
    DoubleSummaryStatistics along = new DoubleSummaryStatistics();
    double othersAbove = 0;
    for (Segment other : section) {
      along.accept(other.x0);
      along.accept(other.x1);
      if (!other.equals(own) && (other.x0 < x) != (other.x1 < x)) {
        othersAbove +=
            other.up0 + (other.up1 - other.up0) * (x - other.x0) / (other.x1 - other.x0) - up;
      }
    }
    double chord = Math.max(along.getMax() - along.getMin(), Double.MIN_NORMAL);
    double front = Math.min(own.x0, own.x1) - along.getMin();
    return new Place((x - along.getMin()) / chord, front / chord, othersAbove <= 0, section.size());
  }

  /** Spreads from a face over those that the cut through its middle crosses. */
  private List<Segment> section(int start) {
    double station = Arrays.stream(faces.get(start)).mapToDouble(this::span).average().orElse(0);
    List<Segment> section = new ArrayList<>();
    List<Integer> reached = new ArrayList<>(List.of(start));
    reachedFrom[start] = start;
    for (int next = 0; next < reached.size(); next++) {
      int[] face = faces.get(reached.get(next));
      if (addCut(face, station, section)) {
        for (int vertex : face) {
          for (int neighbour : Objects.requireNonNull(facesAt.get(vertex))) {
            if (reachedFrom[neighbour] != start) {
              reachedFrom[neighbour] = start;
              reached.add(neighbour);
            }
          }
        }
      }
    }
    return section;
  }

  /** Returns whether the cut crosses the face. */
  private boolean addCut(int[] face, double station, List<Segment> section) {
    double[] ends = new double[2 * face.length];
    int found = 0;
    for (int k = 0; k < face.length; k++) {
      int a = face[k];
      int b = face[(k + 1) % face.length];
      boolean plane = mesh.dimension() == 2;
      if (plane || (span(a) < station) != (span(b) < station)) {
        double part = plane ? 0 : (station - span(a)) / (span(b) - span(a));
        ends[found++] = at(a, 0) + part * (at(b, 0) - at(a, 0));
        ends[found++] = at(a, upAxis) + part * (at(b, upAxis) - at(a, upAxis));
      }
    }
    if (found > 0) {
      section.add(new Segment(ends[0], ends[1], ends[2], ends[3]));
    }
    return found > 0;
  }

  private double span(int vertex) {
    return mesh.dimension() == 2 ? 0 : at(vertex, 3 - upAxis);
  }

  private double at(int vertex, int axis) {
    return mesh.coordinates()[vertex * mesh.dimension() + axis];
  }
}
