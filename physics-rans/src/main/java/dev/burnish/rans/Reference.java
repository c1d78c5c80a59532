package dev.burnish.rans;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What makes forces and moments into coefficients, in mesh units.
 *
 * @param area the reference area; in 2D, a length
 * @param length the moment's reference length
 * @param x the moment centre's x
 * @param y the moment centre's y
 * @param z the moment centre's z
 * @param hinge that of an airfoil's flap
 */
@API(status = API.Status.STABLE)
public record Reference(
    double area, double length, double x, double y, double z, Optional<Hinge> hinge) {
  /**
   * Where a flap turns.
   *
   * @param angle the flap's, in degrees with its trailing edge down
   * @param chord the flap's, behind the hinge
   */
  public record Hinge(double x, double y, double angle, double chord) {}

  /** Describes a body with no flap. */
  public Reference(double area, double length, double x, double y, double z) {
    this(area, length, x, y, z, Optional.empty());
  }

  /** Returns the same with a flap's hinge, or with none. */
  public Reference withHinge(Optional<Hinge> other) {
    return new Reference(area, length, x, y, z, other);
  }
}
