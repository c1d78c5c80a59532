package dev.burnish.mesh.generate.hybrid;

import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** Layers of prisms on a wall. Vertices are numbered layer by layer, the wall's first. */
final class PrismLayers {
  private final List<Triangle> triangles;
  private final List<Vec3> points;
  private final int columns;
  private final int layers;

  /** Takes the first layer's height at fineness 1. */
  PrismLayers(Surface wall, Columns.Growth growth, double first, double fineness) {
    Fans fans = new Fans(wall);
    Columns plan = new Columns(wall.points(), fans, growth, first, fineness);
    triangles = wall.triangles();
    points = new ArrayList<>(wall.points());
    columns = points.size();
    layers = plan.layers();
    Shell shell = new Shell(wall.points(), fans);
    for (int layer = 0; layer < layers; layer++) {
      shell.cross(plan, layer);
      points.addAll(shell.points());
      requireUntangled(layer);
    }
  }

  List<Vec3> points() {
    return points;
  }

  /** Returns the first vertex of the outer surface, whose vertices are the last. */
  int shellStart() {
    return layers * columns;
  }

  int[] prisms() {
    int[] corners = new int[6 * layers * triangles.size()];
    int at = 0;
    for (int layer = 0; layer < layers; layer++) {
      for (Triangle triangle : triangles) {
        int[] base = triangle.flipped().corners();
        for (int corner = 0; corner < 6; corner++) {
          corners[at++] = (layer + corner / 3) * columns + base[corner % 3];
        }
      }
    }
    return corners;
  }

  /** Returns the quadrilaterals that stand on a loop of wall vertices. */
  int[] sides(int[] rim) {
    int[] corners = new int[4 * layers * rim.length];
    int at = 0;
    for (int below = 0; below < shellStart(); below += columns) {
      for (int k = 0; k < rim.length; k++) {
        int next = rim[(k + 1) % rim.length];
        corners[at++] = below + rim[k];
        corners[at++] = below + next;
        corners[at++] = below + columns + next;
        corners[at++] = below + columns + rim[k];
      }
    }
    return corners;
  }

  /** Each of a prism's three rising edges must leave its base, and reach its top, from below. */
  private void requireUntangled(int layer) {
    int below = layer * columns;
    int above = below + columns;
    for (Triangle triangle : triangles) {
      Vec3 base = area(triangle, below);
      Vec3 top = area(triangle, above);
      for (int corner : triangle.corners()) {
        Vec3 rise = points.get(above + corner).minus(points.get(below + corner));
        if (!(rise.dot(base) > 0 && rise.dot(top) > 0)) {
          throw new BadInputException(
              "the prism layers tangle at "
                  + points.get(above + corner).place()
                  + "; try a slightly different fineness");
        }
      }
    }
  }

  private Vec3 area(Triangle triangle, int offset) {
    Vec3 a = points.get(offset + triangle.a());
    return points
        .get(offset + triangle.b())
        .minus(a)
        .cross(points.get(offset + triangle.c()).minus(a));
  }
}
