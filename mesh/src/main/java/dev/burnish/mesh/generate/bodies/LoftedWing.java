package dev.burnish.mesh.generate.bodies;

import dev.burnish.mesh.generate.curves.Stretching;
import dev.burnish.mesh.generate.hybrid.Gmsh;
import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.hybrid.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The wall of any wing or blade. Its tip is round; its root is open, round, or on a fuselage.
 *
 * @param sections gives the points of the {@link WingSection} at a place along the span
 * @param breaks the places of the root, of each kink, and of the tip
 * @param spacing along the span at fineness 1, by place
 * @param outward the unit vector along which the tip bulges
 */
record LoftedWing(
    DoubleFunction<List<Vec3>> sections,
    List<Double> breaks,
    DoubleUnaryOperator spacing,
    Vec3 outward,
    double fineness) {
  static final String PATCH = "wing";

  void addOpen(Surface wall) {
    loft(wall, PATCH);
  }

  /** Takes the unit vector along which the root bulges. */
  void addClosed(Surface wall, String patch, Vec3 inward) {
    loft(wall, patch).closeRoot(inward, fineness);
  }

  /** The span must run along y, from about the fuselage's side. */
  void addWithFuselage(Surface wall, Hull hull, double junctionScale, Gmsh gmsh) {
    double side = breaks.get(0);
    double kink = breaks.get(1);
    List<Vec3> root = sections.apply(side);
    List<List<Vec3>> bentSections = new ArrayList<>();
    for (double y : stations()) {
      // The first section bends to lie on the fuselage, and those that follow bend ever less.
      double bend = Math.max(0, (kink - y) / (kink - side));
      List<Vec3> points = new ArrayList<>();
      for (int i = 0; i < root.size(); i++) {
        points.add(sections.apply(y + bend * (hull.sideAt(root.get(i).z()) - side)).get(i));
      }
      bentSections.add(points);
    }
    bentSections.get(0).replaceAll(point -> point.withY(hull.sideAt(point.z())));
    Loft loft = new Loft(wall, PATCH, bentSections);
    loft.closeTip(outward, fineness);
    new Fuselage(wall, hull, fineness).build(loft.root(), junctionScale, gmsh);
  }

  private Loft loft(Surface wall, String patch) {
    Loft loft = new Loft(wall, patch, stations().stream().map(sections::apply).toList());
    loft.closeTip(outward, fineness);
    return loft;
  }

  private List<Double> stations() {
    List<Double> stations = new ArrayList<>(breaks.subList(0, 1));
    for (int k = 1; k < breaks.size(); k++) {
      List<Double> panel = Stretching.points(breaks.get(k - 1), breaks.get(k), spacing, fineness);
      stations.addAll(panel.subList(1, panel.size()));
    }
    return stations;
  }
}
