package dev.burnish.mesh.generate.hybrid;

import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Layers of prisms on a wall. Vertices are numbered layer by layer, the wall's first. Where layers
 * tangle or collide, they are made thinner and marched again.
 */
final class PrismLayers {
  private static final int MOST_MARCHES = 12;

  /** A column that failed keeps this share of the way that it had come. */
  private static final double THINNING = 0.65;

  /** A tangle near the wall need not mean that so thin a column is wanted. */
  private static final double MOST_THINNING = 0.25;

  private final Model model;
  private final Fans fans;
  private final List<Triangle> triangles;
  private final List<Vec3> points = new ArrayList<>();
  private final int columns;
  private int layers;

  /** Takes the first layer's height at fineness 1. */
  PrismLayers(Model model, double first, double fineness) {
    this.model = model;
    List<Vec3> wall = model.wall().points();
    fans = new Fans(model.wall());
    triangles = model.wall().triangles();
    columns = wall.size();
    double[] room = Clearance.room(model, new Shell(wall, fans).normals());
    for (int march = 1; ; march++) {
      BitSet failed = march(new Columns(wall, fans, model.layers(), first, fineness, room), room);
      if (failed.isEmpty()) {
        return;
      }
      if (march == MOST_MARCHES) {
        throw new BadInputException(
            "no layers of cells fit on the wall at "
                + model.frame().place(wall.get(failed.nextSetBit(0)))
                + "; if the shape does not touch itself there, try another fineness");
      }
    }
  }

  /** Returns the columns that failed, and lessens their room. */
  private BitSet march(Columns plan, double[] room) {
    layers = plan.layers();
    points.clear();
    points.addAll(model.wall().points());
    Shell shell = new Shell(model.wall().points(), fans);
    BitSet failed = new BitSet();
    // It goes on past a tangle, to find the others in the same march.
    for (int layer = 0; layer < layers; layer++) {
      shell.cross(plan, layer);
      points.addAll(shell.points());
      BitSet fresh = tangles(layer);
      if (!failed.isEmpty() && !shell.points().stream().allMatch(p -> p.length() >= 0)) {
        break;
      }
      if (layer == layers - 1 && failed.isEmpty() && fresh.isEmpty()) {
        fresh = Clearance.collisions(model, shell.points());
      }
      fresh.andNot(failed);
      if (!fresh.isEmpty()) {
        double[] come = plan.distances(layer + 1);
        double[] whole = plan.distances(layers);
        fresh.stream()
            .forEach(v -> room[v] = Math.max(THINNING * come[v], MOST_THINNING * whole[v]));
        failed.or(fresh);
      }
    }
    return failed;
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
  private BitSet tangles(int layer) {
    List<Vec3> below = points.subList(layer * columns, (layer + 1) * columns);
    List<Vec3> above = points.subList((layer + 1) * columns, (layer + 2) * columns);
    BitSet tangled = new BitSet();
    for (Triangle triangle : triangles) {
      Vec3 base = triangle.area(below);
      Vec3 top = triangle.area(above);
      for (int corner : triangle.corners()) {
        Vec3 rise = above.get(corner).minus(below.get(corner));
        if (!(rise.dot(base) > 0 && rise.dot(top) > 0)) {
          Arrays.stream(triangle.corners()).forEach(tangled::set);
        }
      }
    }
    return tangled;
  }
}
