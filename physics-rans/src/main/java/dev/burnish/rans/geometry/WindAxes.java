package dev.burnish.rans.geometry;

/** Unit vectors in fixed axes: along the freestream, upward, and to the side. */
public record WindAxes(Vec along, Vec up, Vec side) {
  /** Takes the angles in degrees. */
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
}
