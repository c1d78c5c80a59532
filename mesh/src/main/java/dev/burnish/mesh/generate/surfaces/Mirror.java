package dev.burnish.mesh.generate.surfaces;

import dev.burnish.mesh.generate.hybrid.Frame;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.generate.surfaces.Net.Edge;
import dev.burnish.mesh.generate.surfaces.Net.Face;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The plane y = 0 or z = 0, with a surface on one side of it.
 *
 * @param turns the right angles about x that bring that side to y > 0
 * @param tolerance how far from it a point on it may lie
 */
record Mirror(int turns, double tolerance) {
  /** Returns those that a surface does not cross, with y = 0 first. */
  static List<Mirror> beside(Net net, double tolerance) {
    return IntStream.of(0, 2, 1, 3)
        .mapToObj(turns -> new Mirror(turns, tolerance))
        .filter(mirror -> net.points().stream().allMatch(p -> mirror.height(p) >= -tolerance))
        .toList();
  }

  boolean holds(Net net, Edge edge) {
    return height(net.point(edge.a())) <= tolerance && height(net.point(edge.b())) <= tolerance;
  }

  /** Returns the faces that lie in it. Beside a thin edge, a face may be as near but upright. */
  List<Face> cap(Net net) {
    return net.faces().stream()
        .filter(face -> face.edges().stream().allMatch(edge -> holds(net, edge)))
        .filter(face -> !(Math.abs(height(net.area(face).unit())) < 0.5))
        .toList();
  }

  Vec3 foot(Vec3 point) {
    return turns % 2 == 0 ? point.withY(0) : new Vec3(point.x(), point.y(), 0);
  }

  String name() {
    return turns % 2 == 0 ? "y = 0" : "z = 0";
  }

  private double height(Vec3 point) {
    return new Frame(Vec3.ZERO, 1, turns).toModel(point).y();
  }
}
