package dev.burnish.mesh.generate.hybrid;

import java.util.BitSet;
import java.util.List;

/** Finds where layers would run into others, or into their image in the plane of symmetry. */
final class Clearance {
  /** The layers on two sides of a gap may take this much of it each. */
  private static final double SHARE_OF_GAP = 0.3;

  /** Walls that meet at more than 37° make a corner, out of which layers lean, and no gap. */
  private static final double FACING = -0.8;

  private static final double DEPTH = 1e-9;

  private Clearance() {}

  /** Returns how thick each column may be, for the wall that it faces. */
  static double[] room(Model model, Vec3[] normals) {
    List<Vec3> points = model.wall().points();
    Facets facets = new Facets(points, model.wall().triangles());
    double reach = model.layers().thickest() / SHARE_OF_GAP;
    double[] room = new double[normals.length];
    for (int vertex = 0; vertex < room.length; vertex++) {
      Vec3 point = points.get(vertex);
      Vec3 normal = normals[vertex];
      double gap = Double.POSITIVE_INFINITY;
      for (Facets.Hit hit : facets.hits(point, point.plus(reach, normal), DEPTH)) {
        if (facets.normal(hit.triangle()).dot(normal) < FACING) {
          gap = Math.min(gap, hit.place().distance(point));
        }
      }
      if (model.half() && normal.y() < 0 && normal.dot(normal.withY(-normal.y())) < FACING) {
        gap = Math.min(gap, -2 * point.y() / normal.y());
      }
      room[vertex] = SHARE_OF_GAP * gap;
    }
    return room;
  }

  /** Returns the columns whose tops have collided. */
  static BitSet collisions(Model model, List<Vec3> tops) {
    BitSet collided = new BitSet();
    for (Facets.Crossing crossing : new Facets(tops, model.wall().triangles()).crossings(DEPTH)) {
      for (Triangle triangle : List.of(crossing.first(), crossing.second())) {
        for (int corner : triangle.corners()) {
          collided.set(corner);
        }
      }
    }
    for (int vertex = 0; model.half() && vertex < tops.size(); vertex++) {
      if (tops.get(vertex).y() <= 0 && model.wall().point(vertex).y() > 0) {
        collided.set(vertex);
      }
    }
    return collided;
  }
}
