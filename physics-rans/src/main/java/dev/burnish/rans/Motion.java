package dev.burnish.rans;

import dev.burnish.mesh.Mesh;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.BadInputException;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * How the whole grid moves, as a rigid body: it turns about its shaft, is then tilted and pitched
 * about the same centre, and then plunges. Time is in mesh units over the freestream's speed of
 * sound.
 *
 * @param center the hub, and the point that the grid pitches about
 * @param rotation the turning about the shaft
 * @param pitch nose up, with its amplitude in degrees
 * @param plunge upward, with its amplitude in mesh units
 */
@API(status = API.Status.STABLE)
public record Motion(Triple center, Rotation rotation, Oscillation pitch, Oscillation plunge) {
  /** A grid at rest. */
  public static final Motion NONE =
      new Motion(new Triple(0, 0, 0), Rotation.NONE, Oscillation.NONE, Oscillation.NONE);

  /** A point or a direction in mesh axes; z is 0 for a point in 2D. */
  public record Triple(double x, double y, double z) {
    Vec vec() {
      return new Vec(x, y, z);
    }

    Triple times(double factor) {
      return new Triple(factor * x, factor * y, factor * z);
    }
  }

  /**
   * Steady turning.
   *
   * @param axis the shaft's direction, of any length above 0, in which thrust counts; z in 2D
   * @param radius the rotor's, in mesh units
   * @param tipMach the speed at that radius, positive by the right-hand rule
   * @param tilt the degrees by which the grid is set nose down, so that an upright shaft leans into
   *     the wind
   */
  public record Rotation(Triple axis, double radius, double tipMach, double tilt) {
    /** No turning. */
    public static final Rotation NONE = new Rotation(new Triple(0, 0, 1), 1, 0, 0);

    /** Returns the radians turned in a unit of time. */
    public double rate() {
      return tipMach / radius;
    }
  }

  /**
   * A displacement of mean + amplitude × sin(frequency × t + phase).
   *
   * @param frequency in radians a unit of time
   * @param phase in degrees
   */
  public record Oscillation(double amplitude, double frequency, double phase, double mean) {
    /** No displacement. */
    public static final Oscillation NONE = new Oscillation(0, 0, 0);

    /** Describes a displacement about zero. */
    public Oscillation(double amplitude, double frequency, double phase) {
      this(amplitude, frequency, phase, 0);
    }

    /** Returns the displacement at a time. */
    public double at(double time) {
      return mean + amplitude * StrictMath.sin(frequency * time + Math.toRadians(phase));
    }
  }

  /**
   * Checks that a flow can be posed with this motion.
   *
   * @param steady whether the flow is to be steady as the grid sees it
   * @throws BadInputException with the reason, if it cannot
   */
  public void check(
      Mesh mesh, Freestream freestream, Map<String, BoundaryCondition> boundaries, boolean steady) {
    if (rotates() || oscillates()) {
      new MotionChecks(this, mesh, freestream.up()).check(freestream, boundaries, steady);
    }
  }

  /** Returns whether the grid turns about its shaft. */
  public boolean rotates() {
    return rotation.tipMach() != 0;
  }

  /** Returns whether the grid pitches or plunges. */
  public boolean oscillates() {
    return pitch.amplitude() != 0 || plunge.amplitude() != 0;
  }

  /**
   * Returns the Mach number of the speed that the Reynolds number and the coefficients refer to:
   * the freestream's or, in still air, the tip's.
   */
  public double referenceMach(double freestreamMach) {
    return freestreamMach > 0 ? freestreamMach : Math.abs(rotation.tipMach());
  }
}
