package dev.burnish.mesh.generate.hybrid;

import java.util.List;
import java.util.Locale;

/**
 * The wanted length of edges: least inside some rods, and growing with the distance from them.
 *
 * @param growth of the length, per unit of distance
 */
public record SizeField(double growth, List<Rod> rods) {
  /** The points within {@code radius} of a segment, where edges are {@code size} long. */
  public record Rod(Vec3 from, Vec3 to, double radius, double size) {}

  /** Returns the field for a Gmsh script, given the script's formulas for our coordinates. */
  public String script(double fineness, String x, String y, String z) {
    StringBuilder script = new StringBuilder();
    for (int k = 0; k < rods.size(); k++) {
      Rod rod = rods.get(k);
      Vec3 axis = rod.to.minus(rod.from).unit();
      double half = rod.to.distance(rod.from) / 2;
      Vec3 middle = rod.from.plus(half, axis);
      String dx = format("(%s-(%.6f))", x, middle.x());
      String dy = format("(%s-(%.6f))", y, middle.y());
      String dz = format("(%s-(%.6f))", z, middle.z());
      String along =
          format("abs(%s*(%.9f)+%s*(%.9f)+%s*(%.9f))", dx, axis.x(), dy, axis.y(), dz, axis.z());
      String distance =
          format("sqrt(abs(%s^2+%s^2+%s^2-%s^2+max(0,%s-%.6f)^2))", dx, dy, dz, along, along, half);
      script.append(format("Field[%d] = MathEval;\n", k + 1));
      script.append(
          format(
              "Field[%d].F = \"%.6f+%.6f*max(0,%s-%.6f)\";\n",
              k + 1, rod.size / fineness, growth / fineness, distance, rod.radius));
    }
    int least = rods.size() + 1;
    script.append(format("Field[%d] = Min;\n", least));
    script.append(format("Field[%d].FieldsList = {1:%d};\n", least, rods.size()));
    return script.append(format("Background Field = %d;\n", least)).toString();
  }

  /** Returns the size at a point, at fineness 1. */
  double at(Vec3 point) {
    double least = Double.POSITIVE_INFINITY;
    for (Rod rod : rods) {
      Vec3 axis = rod.to.minus(rod.from).unit();
      double along =
          Math.min(Math.max(point.minus(rod.from).dot(axis), 0), rod.to.distance(rod.from));
      double distance = point.distance(rod.from.plus(along, axis));
      least = Math.min(least, rod.size + growth * Math.max(0, distance - rod.radius));
    }
    return least;
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
