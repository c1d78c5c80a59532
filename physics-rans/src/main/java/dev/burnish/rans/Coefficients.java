package dev.burnish.rans;

import org.apiguardian.api.API;

/**
 * The force and moment on some boundaries, as coefficients.
 *
 * @param pressure the part due to the pressure's excess over the freestream's
 * @param viscous the part due to friction
 */
@API(status = API.Status.STABLE)
public record Coefficients(Part pressure, Part viscous) {
  /**
   * Forces in wind axes, and moments in fixed axes about a centre that moves with the grid.
   *
   * @param lift across the freestream, upward
   * @param drag along the freestream
   * @param side across both; zero in 2D
   * @param pitch nose up
   * @param roll about +x by the right-hand rule; zero in 2D
   * @param yaw about the upward axis by the right-hand rule; zero in 2D
   * @param thrust along the shaft, over ρ A (ΩR)², where A is πR², or 2R in 2D; zero without
   *     rotation
   * @param torque that the shaft must supply, over ρ A (ΩR)² R; zero without rotation
   */
  public record Part(
      double lift,
      double drag,
      double side,
      double pitch,
      double roll,
      double yaw,
      double thrust,
      double torque) {}

  /** Returns the sum of both parts. */
  public Part total() {
    return new Part(
        pressure.lift + viscous.lift,
        pressure.drag + viscous.drag,
        pressure.side + viscous.side,
        pressure.pitch + viscous.pitch,
        pressure.roll + viscous.roll,
        pressure.yaw + viscous.yaw,
        pressure.thrust + viscous.thrust,
        pressure.torque + viscous.torque);
  }
}
