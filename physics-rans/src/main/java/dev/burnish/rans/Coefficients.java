package dev.burnish.rans;

/**
 * The force and moment on some boundaries, as coefficients.
 *
 * @param pressure the part due to the pressure's excess over the freestream's
 * @param viscous the part due to friction
 */
public record Coefficients(Part pressure, Part viscous) {
  /**
   * Forces in wind axes, and moments in mesh axes.
   *
   * @param lift across the freestream, upward
   * @param drag along the freestream
   * @param side across both; zero in 2D
   * @param pitch nose up
   * @param roll about +x by the right-hand rule; zero in 2D
   * @param yaw about +z by the right-hand rule; zero in 2D
   */
  public record Part(
      double lift, double drag, double side, double pitch, double roll, double yaw) {}

  /** Returns the sum of both parts. */
  public Part total() {
    return new Part(
        pressure.lift + viscous.lift,
        pressure.drag + viscous.drag,
        pressure.side + viscous.side,
        pressure.pitch + viscous.pitch,
        pressure.roll + viscous.roll,
        pressure.yaw + viscous.yaw);
  }
}
