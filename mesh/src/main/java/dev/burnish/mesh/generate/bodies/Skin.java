package dev.burnish.mesh.generate.bodies;

import dev.burnish.mesh.generate.hybrid.Vec3;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The true shape of a {@link LoftedWing} that runs along y.
 *
 * @param sections gives the points of a section at a y, which have been taken at {@link #FINENESS}
 * @param root the y inside which the wing is rounded off; minus infinity if it never is
 * @param inward the unit vector along which the root bulges
 * @param tip the y beyond which it is rounded off
 * @param outward that along which the tip bulges
 */
record Skin(
    DoubleFunction<List<Vec3>> sections, double root, Vec3 inward, double tip, Vec3 outward) {
  /** A section is then straight between its points to about 1e-7 chords. */
  static final double FINENESS = 64;

  /** One whose root ends on a fuselage, or on the plane of symmetry. */
  static Skin open(DoubleFunction<List<Vec3>> sections, double tip, Vec3 outward) {
    return new Skin(sections, Double.NEGATIVE_INFINITY, Vec3.ZERO, tip, outward);
  }

  /** Returns the point of the skin that stands for one close to it. It keeps y, but at the ends. */
  Vec3 foot(Vec3 point) {
    if (point.y() > tip) {
      return onEnd(sections.apply(tip), outward, point);
    }
    if (point.y() < root) {
      return onEnd(sections.apply(root), inward, point);
    }
    List<Vec3> loop = sections.apply(point.y());
    Vec3 above = Nearest.on(share -> onSide(loop, 1, share), point);
    Vec3 below = Nearest.on(share -> onSide(loop, -1, share), point);
    return above.distance(point) <= below.distance(point) ? above : below;
  }

  private static Vec3 onEnd(List<Vec3> loop, Vec3 bulge, Vec3 point) {
    return Nearest.on(
        share -> onArc(onSide(loop, 1, share), onSide(loop, -1, share), bulge, point), point);
  }

  /** The arc's two axes need not be at right angles. */
  private static Vec3 onArc(Vec3 from, Vec3 to, Vec3 bulge, Vec3 point) {
    double radius = from.distance(to) / 2;
    if (radius == 0) {
      return from;
    }
    Vec3 up = from.minus(to).unit();
    Vec3 centre = to.plus(radius, up);
    Vec3 off = point.minus(centre);
    double skew = up.dot(bulge);
    double angle =
        StrictMath.atan2(
            Math.max(0, off.dot(bulge) - skew * off.dot(up)), off.dot(up) - skew * off.dot(bulge));
    return centre
        .plus(radius * StrictMath.cos(angle), up)
        .plus(radius * StrictMath.sin(angle), bulge);
  }

  /** Goes from the nose to the tail, over the top if the direction is 1. */
  private static Vec3 onSide(List<Vec3> loop, int direction, double share) {
    int cells = loop.size() / 2;
    int cell = Math.min(cells - 1, (int) (share * cells));
    Vec3 fore = loop.get(Math.floorMod(direction * cell, loop.size()));
    Vec3 aft = loop.get(Math.floorMod(direction * (cell + 1), loop.size()));
    return fore.plus(share * cells - cell, aft.minus(fore));
  }
}
