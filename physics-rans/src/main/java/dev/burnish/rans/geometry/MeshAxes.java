package dev.burnish.rans.geometry;

/**
 * How a body lies in its mesh. The tail is always toward +x.
 *
 * @param up a unit vector
 * @param noseUp the axis of a nose-up turn by the right-hand rule, which is along the right wing
 */
public record MeshAxes(Vec up, Vec noseUp) {
  /** Has y up, as every 2D mesh does, or else z. */
  public static MeshAxes of(boolean yUp) {
    return yUp
        ? new MeshAxes(new Vec(0, 1, 0), new Vec(0, 0, -1))
        : new MeshAxes(new Vec(0, 0, 1), new Vec(0, 1, 0));
  }

  /** Returns the coordinate that points up: 1 for y, 2 for z. */
  public int upIndex() {
    return up.y() > 0 ? 1 : 2;
  }

  /** Returns a vector in fixed axes as a grid sees it that is so many degrees nose up. */
  public Vec seenWhenPitched(Vec fixed, double degrees) {
    double angle = Math.toRadians(degrees);
    return fixed.turned(noseUp, Math.cos(angle), -Math.sin(angle));
  }
}
