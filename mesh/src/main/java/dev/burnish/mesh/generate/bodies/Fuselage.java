package dev.burnish.mesh.generate.bodies;

import dev.burnish.mesh.generate.bodies.Hull.Circle;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Stretching;
import dev.burnish.mesh.generate.hybrid.Gmsh;
import dev.burnish.mesh.generate.hybrid.PlaneFill;
import dev.burnish.mesh.generate.hybrid.SizeField;
import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.hybrid.Triangle;
import dev.burnish.mesh.generate.hybrid.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The half of a fuselage at y ≥ 0. The nose and the tail cone are rings of triangles. The barrel
 * between them, which has the wing's hole, is unrolled and filled by Gmsh.
 */
final class Fuselage {
  static final String PATCH = "body";

  /** The spacings are for this radius, and grow with it. */
  private static final double USUAL_RADIUS = 0.52;

  private static final double SPACING = 0.16;
  private static final double NOSE_SPACING = 0.06;
  private static final double TAIL_SPACING = 0.04;

  /** Triangles as small as the wing's edges would be crushed by the layers that leave the wing. */
  private static final double JUNCTION_SPACING = 0.045;

  private static final double GROWTH = 0.2;
  private static final int SAMPLES = 400;

  private final Surface surface;
  private final Hull hull;
  private final double scale;
  private final double fineness;

  Fuselage(Surface surface, Hull hull, double fineness) {
    this.surface = surface;
    this.hull = hull;
    this.fineness = fineness;
    scale = hull.radius() / USUAL_RADIUS;
  }

  /**
   * Adds the fuselage round a loop of vertices that lie on the barrel.
   *
   * @param wingScale the factor on the spacing next to that loop
   */
  void build(int[] wingRoot, double wingScale, Gmsh gmsh) {
    int[] front = cone(hull::nose, scale * NOSE_SPACING, false);
    int[] rear = cone(hull::tail, scale * TAIL_SPACING, true);
    IntStream.Builder outline = IntStream.builder();
    line(front[0], rear[0], outline);
    Arrays.stream(rear).forEach(outline);
    line(rear[rear.length - 1], front[front.length - 1], outline);
    IntStream.range(0, front.length).forEach(k -> outline.add(front[front.length - 1 - k]));
    new PlaneFill(surface, this::unrolled, this::rolled)
        .fill(outline.build().toArray(), List.of(wingRoot), sizes(wingRoot, wingScale), gmsh)
        .forEach(triangle -> surface.add(PATCH, triangle.flipped()));
  }

  private String sizes(int[] wingRoot, double wingScale) {
    Point nose = unrolled(surface.point(wingRoot[0]));
    Point tail = unrolled(surface.point(wingRoot[wingRoot.length / 2]));
    SizeField.Rod chord =
        new SizeField.Rod(
            new Vec3(nose.x(), nose.y(), 0),
            new Vec3(tail.x(), tail.y(), 0),
            wingScale * 0.06,
            wingScale * JUNCTION_SPACING);
    return new SizeField(GROWTH, List.of(chord)).script(fineness, "x", "y", "0")
        + "Mesh.CharacteristicLengthExtendFromBoundary = 0;\n"
        + ("Mesh.CharacteristicLengthMax = " + scale * SPACING / fineness + ";\n");
  }

  /** Adds rings from the point to the barrel, and returns the last, from the bottom to the top. */
  private int[] cone(DoubleFunction<Circle> shape, double pointSpacing, boolean facesAft) {
    double[] angles = new double[SAMPLES + 1];
    double[] density = new double[SAMPLES + 1];
    double[] spacings = new double[SAMPLES + 1];
    double step = Math.PI / 2 / SAMPLES;
    double arc = 0;
    for (int k = 0; k <= SAMPLES; k++) {
      angles[k] = k * step;
      double length = shape.apply(angles[k]).distance(shape.apply(angles[k] + step));
      spacings[k] = Math.min(scale * SPACING, pointSpacing + GROWTH * arc);
      density[k] = length / step / spacings[k];
      arc += length;
    }
    Stretching stretching = new Stretching(angles, density);
    int rings = stretching.cells(fineness);
    int[] ring = ring(shape.apply(0), 0);
    for (int k = 1; k <= rings; k++) {
      double angle = stretching.at(k / (double) rings);
      Circle circle = shape.apply(angle);
      double spacing = spacings[(int) Math.round(angle / step)] / fineness;
      int[] next = ring(circle, (int) Math.max(3, Math.round(Math.PI * circle.radius() / spacing)));
      join(facesAft ? next : ring, facesAft ? ring : next);
      ring = next;
    }
    return ring;
  }

  private int[] ring(Circle circle, int cells) {
    int[] ring = new int[cells + 1];
    for (int k = 0; k <= cells; k++) {
      double angle = k == 0 ? 0 : Math.PI * k / cells;
      double y = k == cells ? 0 : circle.radius() * StrictMath.sin(angle);
      ring[k] =
          surface.add(
              new Vec3(circle.x(), y, circle.z() - circle.radius() * StrictMath.cos(angle)));
    }
    return ring;
  }

  /** Zips two rings together, always advancing on the one whose next edge comes first. */
  private void join(int[] fore, int[] aft) {
    int foreCells = fore.length - 1;
    int aftCells = aft.length - 1;
    int i = 0;
    int j = 0;
    while (i < foreCells || j < aftCells) {
      if (j == aftCells || (i < foreCells && (2 * i + 1) * aftCells < (2 * j + 1) * foreCells)) {
        surface.add(PATCH, new Triangle(fore[i], fore[i + 1], aft[j]));
        i++;
      } else {
        surface.add(PATCH, new Triangle(fore[i], aft[j + 1], aft[j]));
        j++;
      }
    }
  }

  /** Adds the vertices between two others. */
  private void line(int from, int to, IntStream.Builder vertices) {
    Vec3 start = surface.point(from);
    Vec3 span = surface.point(to).minus(start);
    long cells = Math.round(span.length() * fineness / (scale * SPACING));
    for (int k = 1; k < cells; k++) {
      vertices.add(surface.add(start.plus(k / (double) cells, span)));
    }
  }

  private Point unrolled(Vec3 point) {
    return new Point(point.x(), hull.radius() * StrictMath.atan2(point.z(), point.y()));
  }

  private Vec3 rolled(Point point) {
    double angle = point.y() / hull.radius();
    return new Vec3(
        point.x(), hull.radius() * StrictMath.cos(angle), hull.radius() * StrictMath.sin(angle));
  }
}
