package dev.burnish.rans.geometry;

import dev.burnish.rans.Freestream;
import dev.burnish.rans.Up;

/** Unit vectors in fixed axes: along the freestream, upward, and to the side. */
public record WindAxes(Vec along, Vec up, Vec side) {
  /** Returns the axes of a freestream, whichever axis it has for up. */
  public static WindAxes of(Freestream flow, int dim) {
    WindAxes zUp = of(flow.alpha(), flow.sideslip(), dim);
    return dim == 3 && flow.up() == Up.Y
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
