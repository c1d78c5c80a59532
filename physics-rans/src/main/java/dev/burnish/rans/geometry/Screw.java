package dev.burnish.rans.geometry;

/**
 * A rigid motion as a turn about a line and a slide along it. A translation has no angle.
 *
 * @param axis the line's unit direction
 * @param centre a point of the line
 * @param angle in radians, by the right-hand rule
 */
public record Screw(Vec axis, Vec centre, double angle, double slide) {
  /** Rounded coordinates leave a translation with a turn of less than this. */
  private static final double LEAST_ANGLE = 1e-5;

  /** Returns the screw that turns as a motion does, and takes a point to the same place. */
  public static Screw of(Rigid motion, Vec point) {
    Vec sine =
        new Vec(
                motion.y().z() - motion.z().y(),
                motion.z().x() - motion.x().z(),
                motion.x().y() - motion.y().x())
            .times(0.5);
    double cosine = (motion.x().x() + motion.y().y() + motion.z().z() - 1) / 2;
    double angle = StrictMath.atan2(sine.length(), cosine);
    Vec to = motion.place(point);
    if (angle < LEAST_ANGLE) {
      return sliding(to.minus(point));
    }
    Vec axis = cosine > 0 ? sine : axisOfWideTurn(motion, cosine, sine);
    return taking(axis.times(1 / axis.length()), angle, point, to);
  }

  /** Returns a translation. */
  public static Screw sliding(Vec shift) {
    double length = shift.length();
    return new Screw(length > 0 ? shift.times(1 / length) : Vec.axis(2), Vec.ZERO, 0, length);
  }

  /** Returns the screw with a unit axis and an angle that takes one point to another. */
  public static Screw taking(Vec axis, double angle, Vec from, Vec to) {
    Vec shift = Rigid.turning(axis, angle).taking(from, to).shift();
    Vec across = shift.minus(axis.times(axis.dot(shift)));
    Vec centre = across.plus(axis.cross(across).times(1 / StrictMath.tan(angle / 2))).times(0.5);
    return new Screw(axis, centre, angle, axis.dot(shift));
  }

  /** Returns whether it is more than a translation. */
  public boolean turns() {
    return angle != 0;
  }

  /** Returns the same motion as a matrix and a shift. */
  public Rigid rigid() {
    return Rigid.turning(axis, angle).taking(centre, centre.plus(axis.times(slide)));
  }

  /** Near half a turn the sine says little, but the matrix's symmetric part lies along the axis. */
  private static Vec axisOfWideTurn(Rigid motion, double cosine, Vec sine) {
    Vec longest = Vec.ZERO;
    for (int k = 0; k < 3; k++) {
      Vec unit = Vec.axis(k);
      Vec column = motion.turn(unit).plus(motion.turnBack(unit)).minus(unit.times(2 * cosine));
      longest = column.length() > longest.length() ? column : longest;
    }
    return longest.times(longest.dot(sine) < 0 ? -1 : 1);
  }
}
