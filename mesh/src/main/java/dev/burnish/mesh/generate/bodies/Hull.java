package dev.burnish.mesh.generate.bodies;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.hybrid.Vec3;
import java.util.function.DoubleFunction;

/**
 * The shape of a fuselage, with its nose at the origin.
 *
 * @param barrelStart the x at which the nose has reached the radius
 * @param barrelEnd the x at which the tail cone starts
 * @param upsweep the z of the tail's point
 */
record Hull(double radius, double barrelStart, double barrelEnd, double length, double upsweep) {
  /** A cross-section: a circle round (x, 0, z). */
  record Circle(double x, double z, double radius) {
    double distance(Circle other) {
      return new Point(x, radius).distance(new Point(other.x, other.radius));
    }

    private Vec3 foot(Vec3 point) {
      Vec3 off = new Vec3(0, point.y(), point.z() - z);
      return new Vec3(x, 0, z).plus(radius, off.squared() > 0 ? off.unit() : new Vec3(0, 0, 1));
    }
  }

  /** Returns the y of the barrel at a height, or zero above and below it. */
  double sideAt(double z) {
    return Math.sqrt(Math.max(0, radius * radius - z * z));
  }

  /** The angle runs from 0 at the point to π/2 at the barrel. */
  Circle nose(double angle) {
    return new Circle(barrelStart * (1 - StrictMath.cos(angle)), 0, radius * StrictMath.sin(angle));
  }

  Circle tail(double angle) {
    double aft = StrictMath.cos(angle);
    return new Circle(
        barrelEnd + (length - barrelEnd) * aft,
        upsweep * aft * aft,
        radius * StrictMath.sin(angle) * (1 - 0.45 * aft * aft));
  }

  /** Returns the point of the hull that is nearest to one close by. */
  Vec3 foot(Vec3 point) {
    if (point.x() >= barrelStart && point.x() <= barrelEnd) {
      return new Circle(point.x(), 0, radius).foot(point);
    }
    DoubleFunction<Circle> end = point.x() < barrelStart ? this::nose : this::tail;
    return Nearest.on(share -> end.apply(share * Math.PI / 2).foot(point), point);
  }
}
