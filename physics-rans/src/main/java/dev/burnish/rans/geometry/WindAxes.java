package dev.burnish.rans.geometry;

/** Unit vectors in fixed axes: along the freestream, upward, and to the side. */
public record WindAxes(Vec along, Vec up, Vec side) {
  /** Takes the angles in degrees, and whether y is up, or else z. */
  public static WindAxes of(double alpha, double sideslip, int dim, boolean yUp) {
    WindAxes zUp = of(alpha, sideslip, dim);
    return dim == 3 && yUp
        ? new WindAxes(withYUp(zUp.along), withYUp(zUp.up), withYUp(zUp.side))
        : zUp;
  }

  /** Takes the angles in degrees, with z up in 3D. */
  public static WindAxes of(double alpha, double sideslip, int dim) {
    double cos = StrictMath.cos(Math.toRadians(alpha));
    double sin = StrictMath.sin(Math.toRadians(alpha));
    double cosSlip = StrictMath.cos(Math.toRadians(sideslip));
    double sinSlip = StrictMath.sin(Math.toRadians(sideslip));
    return dim == 2
        ? new WindAxes(new Vec(cos, sin, 0), new Vec(-sin, cos, 0), Vec.ZERO)
        : new WindAxes(
            new Vec(cos * cosSlip, sinSlip, sin * cosSlip),
            new Vec(-sin, 0, cos),
            new Vec(-cos * sinSlip, cosSlip, -sin * sinSlip));
  }

  /** A quarter turn about x, and no reflection, so that every coefficient keeps its sign. */
  private static Vec withYUp(Vec v) {
    return new Vec(v.x(), v.z(), -v.y());
  }
}
