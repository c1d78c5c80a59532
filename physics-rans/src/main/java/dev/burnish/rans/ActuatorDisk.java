package dev.burnish.rans;

import org.apiguardian.api.API;

/**
 * One side of a disk that pushes the gas evenly and without loss, from its front to its back. The
 * two sides are boundaries that lie on one another, and name each other.
 *
 * @param load a pressure, or a force in mesh units, over the freestream's pressure
 * @param area that of one side, over which a thrust is spread
 */
@API(status = API.Status.EXPERIMENTAL)
public record ActuatorDisk(String partner, Side side, double load, double area)
    implements BoundaryCondition.Opening {

  /** Which side it is, and what its load means. */
  public enum Side {
    /** The front, with the rise of static pressure. */
    FRONT_WITH_JUMP,
    /** The front, with the thrust. */
    FRONT_WITH_THRUST,
    /** The back, whose load does not count. */
    BACK
  }

  /** Returns the load on a unit area. */
  public double loading() {
    return side == Side.FRONT_WITH_THRUST ? load / area : load;
  }

  /** The freestream stands for the other side on agglomerated grids, whose faces do not pair. */
  @Override
  public Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward) {
    return new FarField().outside(flow, wind, outward);
  }

  @Override
  public double drivingPressure() {
    return 1 + loading();
  }

  @Override
  public double imposedMach() {
    return 0;
  }
}
