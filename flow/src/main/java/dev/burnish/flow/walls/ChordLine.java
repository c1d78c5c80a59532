package dev.burnish.flow.walls;

import dev.burnish.rans.geometry.Vec;
import java.util.Comparator;
import java.util.List;

/** The line from a section's nose to its tail, at the middle of its span. */
public record ChordLine(Vec nose, Vec tail) {
  /** A section is bluff if it is thicker than this share of its greatest width. */
  private static final double BLUFF = 0.45;

  /** A blunt trailing edge is whatever lies within this share of the chord from the end. */
  private static final double BASE = 1e-3;

  /** Follows a slender section at any incidence; a bluff one has its chord along x. */
  public static ChordLine of(Facets walls, int upAxis) {
    Vec middle = walls.middle();
    List<Vec> points =
        walls.vertices().stream()
            .mapToObj(walls::point)
            .map(
                p ->
                    new Vec(
                        p.x(), upAxis == 1 ? p.y() : middle.y(), upAxis == 2 ? p.z() : middle.z()))
            .toList();
    Vec one = farthest(points, middle);
    Vec other = farthest(points, one);
    Vec front = one.x() <= other.x() ? one : other;
    Vec along = (one.x() <= other.x() ? other : one).minus(front);
    Vec across = along.cross(upAxis == 1 ? new Vec(0, 0, 1) : new Vec(0, 1, 0));
    double squared = along.dot(along);
    if (ends(points, across).dot(across) > BLUFF * squared) {
      return alongX(walls);
    }
    List<Vec> base =
        points.stream().filter(p -> p.minus(front).dot(along) >= (1 - BASE) * squared).toList();
    double last = base.stream().mapToDouble(along::dot).max().orElseThrow();
    Vec between = greatest(base, across).minus(ends(base, across).times(0.5));
    Vec tail = between.plus(along.times((last - between.dot(along)) / squared));
    return new ChordLine(farthest(points, tail), tail);
  }

  /** Runs through the middle of the walls. Those that face the wind squarely give their height. */
  static ChordLine alongX(Facets walls) {
    Vec half = new Vec((walls.extent(0) > 0 ? walls.extent(0) : walls.extent(1)) / 2, 0, 0);
    return new ChordLine(walls.middle().minus(half), walls.middle().plus(half));
  }

  double length() {
    return tail.minus(nose).length();
  }

  Vec quarter() {
    return nose.plus(tail.minus(nose).times(0.25));
  }

  private static Vec farthest(List<Vec> points, Vec from) {
    return points.stream()
        .max(Comparator.comparingDouble(p -> p.minus(from).length()))
        .orElseThrow();
  }

  private static Vec greatest(List<Vec> points, Vec direction) {
    return points.stream().max(Comparator.comparingDouble(direction::dot)).orElseThrow();
  }

  /** Returns the way from the first point in a direction to the last. */
  private static Vec ends(List<Vec> points, Vec direction) {
    return greatest(points, direction).minus(greatest(points, direction.times(-1)));
  }
}
