package dev.burnish.mesh.generate.hybrid;

import dev.burnish.mesh.generate.hybrid.Boxes.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Triangles in space, to find where they cross a line or one another, and the nearest of them. */
public final class Facets {
  /** So that a line through the edge between two triangles meets at least one of them. */
  private static final double OVERLAP = 1e-9;

  private final List<Vec3> points;
  private final List<Triangle> triangles;
  private final List<Vec3> normals;
  private final Boxes boxes;

  /** Where a line passes through a triangle. */
  public record Hit(int triangle, Vec3 place) {}

  /** Where an edge of one triangle passes through another. */
  public record Crossing(Triangle first, Triangle second, Vec3 place) {}

  public Facets(List<Vec3> points, List<Triangle> triangles) {
    this.points = points;
    this.triangles = triangles;
    normals = triangles.stream().map(triangle -> triangle.area(points).unit()).toList();
    boxes = new Boxes(triangles.stream().map(t -> Box.round(t.places(points))).toList());
  }

  public Vec3 normal(int triangle) {
    return normals.get(triangle);
  }

  /** Returns the hits of a segment, on triangles whose planes its ends clear by a depth. */
  public List<Hit> hits(Vec3 from, Vec3 to, double depth) {
    List<Hit> hits = new ArrayList<>();
    boxes.visit(
        box -> box.meets(from, to, depth),
        k -> {
          Vec3 corner = points.get(triangles.get(k).a());
          double start = from.minus(corner).dot(normal(k));
          double end = to.minus(corner).dot(normal(k));
          if (Math.min(start, end) < -depth && Math.max(start, end) > depth) {
            Vec3 place = from.plus(start / (start - end), to.minus(from));
            if (covers(k, place)) {
              hits.add(new Hit(k, place));
            }
          }
        });
    return hits;
  }

  /** Returns the crossings that go deeper than a positive depth. */
  public List<Crossing> crossings(double depth) {
    List<Crossing> crossings = new ArrayList<>();
    for (Triangle triangle : triangles) {
      int[] corners = triangle.corners();
      for (int k = 0; k < 3; k++) {
        for (Hit hit : hits(points.get(corners[k]), points.get(corners[(k + 1) % 3]), depth)) {
          crossings.add(new Crossing(triangle, triangles.get(hit.triangle), hit.place));
        }
      }
    }
    return crossings;
  }

  /** Returns the nearest of the wanted triangles within a reach, or −1. */
  public int nearest(Vec3 point, double reach, IntPredicate wanted) {
    return boxes
        .cheapest(point, reach, k -> wanted.test(k) ? foot(k, point).distance(point) : reach)
        .item();
  }

  /** Returns the point of a triangle that is nearest to another. */
  public Vec3 foot(int triangle, Vec3 point) {
    Triangle corners = triangles.get(triangle);
    Vec3 a = points.get(corners.a());
    if (covers(triangle, point)) {
      return point.plus(a.minus(point).dot(normal(triangle)), normal(triangle));
    }
    Vec3 b = points.get(corners.b());
    Vec3 c = points.get(corners.c());
    return nearer(point, point.footOn(a, b), nearer(point, point.footOn(b, c), point.footOn(c, a)));
  }

  private static Vec3 nearer(Vec3 point, Vec3 first, Vec3 second) {
    return first.minus(point).squared() <= second.minus(point).squared() ? first : second;
  }

  /** Tells whether a point lies over or under a triangle. */
  private boolean covers(int triangle, Vec3 point) {
    Triangle corners = triangles.get(triangle);
    Vec3 a = points.get(corners.a()).minus(point);
    Vec3 b = points.get(corners.b()).minus(point);
    Vec3 c = points.get(corners.c()).minus(point);
    double first = a.cross(b).dot(normal(triangle));
    double second = b.cross(c).dot(normal(triangle));
    double third = c.cross(a).dot(normal(triangle));
    return Math.min(first, Math.min(second, third)) >= -OVERLAP * (first + second + third);
  }
}
