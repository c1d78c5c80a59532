package dev.burnish.mesh.generate.hybrid;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Stretching;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What bounds the quarter of a ball that lies round the y axis: a far field, and two periodic sides
 * that meet on the z axis. It is made between the x and y axes, and then turned into place.
 */
public final class Quarter {
  /** A turn about +z takes the first side to the second. */
  public static final List<String> SIDES = List.of("behind", "ahead");

  private static final double HALF_ROOT = Math.sqrt(0.5);

  private Quarter() {}

  /** Adds its vertices and patches to a surface. The model's centre must be the origin. */
  static void addTo(Surface outer, Model model, int divisions, double fineness, Gmsh gmsh) {
    Surface own = new Surface();
    Sphere sphere = new Sphere(own, Vec3.ZERO, model.radius(), divisions);
    sphere.addOctant(1, 1, 1);
    sphere.addOctant(1, 1, -1);
    Map<Integer, Integer> partners = new HashMap<>();
    IntStream.Builder outline = IntStream.builder();
    for (int k = -divisions; k <= divisions; k++) {
      int out = divisions - Math.abs(k);
      outline.add(sphere.vertex(out, 0, k));
      partners.put(sphere.vertex(out, 0, k), sphere.vertex(0, out, k));
    }
    List<Double> heights =
        Stretching.points(
            -model.radius(), model.radius(), z -> model.sizes().at(new Vec3(0, 0, z)), fineness);
    for (int k = heights.size() - 2; k > 0; k--) {
      int onAxis = own.add(new Vec3(0, 0, heights.get(k)));
      outline.add(onAxis);
      partners.put(onAxis, onAxis);
    }
    String across = "x*" + HALF_ROOT;
    List<Triangle> side =
        new PlaneFill(own, at -> new Point(at.x(), at.z()), at -> new Vec3(at.x(), 0, at.y()))
            .fill(
                outline.build().toArray(),
                List.of(),
                model.sizes().script(fineness, across, across, "y"),
                gmsh);
    for (Triangle triangle : side) {
      own.add(SIDES.get(0), triangle);
      Triangle turned =
          triangle.renumbered(
              v ->
                  partners.computeIfAbsent(
                      v, n -> own.add(new Vec3(0, own.point(v).x(), own.point(v).z()))));
      own.add(SIDES.get(1), turned.flipped());
    }
    int first = outer.points().size();
    for (Vec3 at : own.points()) {
      outer.add(new Vec3(HALF_ROOT * (at.x() - at.y()), HALF_ROOT * (at.x() + at.y()), at.z()));
    }
    own.patches()
        .forEach(
            (name, patch) -> patch.forEach(t -> outer.add(name, t.renumbered(v -> first + v))));
  }
}
