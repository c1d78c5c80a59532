package dev.burnish.rans;

import dev.burnish.rans.geometry.Vec;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * A no-slip wall that moves within itself, or passes a given heat into the gas. Its motion is
 * relative to the grid, along the mesh's axes, and over the freestream's speed of sound. Whatever
 * part of it would cross the wall is dropped.
 *
 * @param fixedTemperature in kelvin; where there is one, the heat flux has no effect
 * @param heatFlux into the gas, in W/m², for a mesh in metres
 * @param velocity with which it slides
 * @param spin its angular velocity, by the right-hand rule
 * @param center a point on the axis of that
 * @param mach the greatest speed that these give any point of the wall
 */
@API(status = API.Status.EXPERIMENTAL)
public record DrivenWall(
    OptionalDouble fixedTemperature,
    double heatFlux,
    Motion.Triple velocity,
    Motion.Triple spin,
    Motion.Triple center,
    double mach)
    implements BoundaryCondition.Solid {
  @Override
  public boolean isNoSlip() {
    return true;
  }

  /** Returns whether it turns. */
  public boolean spins() {
    return spin.vec().length() > 0;
  }

  /** Returns the velocity at a point of the mesh. */
  public Motion.Triple velocityAt(Motion.Triple point) {
    Vec sum = velocity.vec().plus(spin.vec().cross(point.vec().minus(center.vec())));
    return new Motion.Triple(sum.x(), sum.y(), sum.z());
  }

  /** Returns the greatest speed of a boundary within itself, which is 0 for all others. */
  public static double machOf(BoundaryCondition condition) {
    return condition instanceof DrivenWall wall ? wall.mach : 0;
  }
}
